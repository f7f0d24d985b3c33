import {
  expect,
  navigate,
  requirement,
  server,
  settled,
  texts,
} from 'check';

server.set({ delay: 0 });

async function expectRequests(address, urls) {
  const before = server.requests().length;
  await navigate(`/#${address}`);
  await settled();
  const sent = server
    .requests()
    .slice(before)
    .map(({ path, query }) =>
      'q' in query ? `${path}?q=${query.q}` : path,
    );
  expect(sent.sort(), `the requests for ${address}`).toEqual(
    urls,
  );
}

requirement('Entering the page loads both', async () => {
  await navigate('/#/');
  await expectRequests('/users/3', [
    '/api/users/3',
    '/api/users/3/posts?q=',
  ]);
  expect(texts('h3'), 'the heading').toEqual(['Sofia Rossi']);
});

requirement('A new search loads only the posts', () =>
  expectRequests('/users/3?q=fast', [
    '/api/users/3/posts?q=fast',
  ]),
);

requirement('A new view loads nothing', () =>
  expectRequests('/users/3?q=fast&view=full', []),
);

requirement('Another author loads both', () =>
  expectRequests('/users/4?q=fast&view=full', [
    '/api/users/4',
    '/api/users/4/posts?q=fast',
  ]),
);
