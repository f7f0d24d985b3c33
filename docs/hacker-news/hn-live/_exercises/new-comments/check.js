import {
  expect,
  navigate,
  requirement,
  screen,
  server,
  settled,
  store,
  text,
  texts,
} from 'check';

// These stories are on page 2, which the server's own messages leave alone.
async function requestsAfter(message) {
  const before = server.requests().length;
  server.push('/ws/hn', message);
  await settled();
  return server.requests().length - before;
}

requirement('New points need no request', async () => {
  server.set({ delay: 10 });
  for (const path of ['/top/2', '/item/128']) {
    await navigate(`/#${path}`);
    await settled();
  }
  await screen.findByText('Live');
  const requests = await requestsAfter({
    id: 128,
    score: 700,
    descendants: 14,
  });
  expect(requests, 'the number of requests').toBe(0);
  expect(text(), 'the page').toContain('700 points');
});

requirement(
  'A comment on another story needs no request',
  async () => {
    const requests = await requestsAfter({
      id: 115,
      score: 261,
      descendants: 14,
    });
    expect(requests, 'the number of requests').toBe(0);
  },
);

requirement('A comment on the open story appears', async () => {
  const story = store.getState().items[128];
  const comment = {
    id: 9001,
    type: 'comment',
    by: 'meilin',
    time: story.time,
    text: 'Late to this, but thank you.',
    kids: [],
    comments: [],
  };
  server.answer('GET /api/hn/items/128', {
    body: {
      ...story,
      descendants: 15,
      kids: [...story.kids, 9001],
    },
  });
  server.answer('GET /api/hn/items/128/comments', {
    body: [comment],
  });
  await requestsAfter({ id: 128, score: 700, descendants: 15 });
  expect(texts('#comment-9001 p'), 'the new comment').toEqual([
    comment.text,
  ]);
});

requirement('A reload that fails shows the error', async () => {
  server.answer('GET /api/hn/items/128/comments', {
    status: 500,
  });
  await requestsAfter({ id: 128, score: 700, descendants: 16 });
  expect(
    texts('[role="alert"]').length,
    'the number of error messages',
  ).toBe(1);
});
