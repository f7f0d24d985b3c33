import {
  expect,
  navigate,
  requirement,
  screen,
  server,
  settled,
  texts,
  user,
} from 'check';

const problems = () => texts('[role="alert"]').join(' ');

requirement(
  'A failed page says why, and Try again loads it',
  async () => {
    server.set({ delay: 10 });
    await settled();
    server.answer('GET /api/hn/stories/show', {
      status: 503,
      body: { message: 'Back in a minute' },
    });
    await navigate('/#/show');
    await settled();
    expect(problems(), 'the error message').toContain(
      'Back in a minute',
    );
    await user.click(screen.getByText('Try again'));
    await settled();
    expect(
      texts('h2 a').length,
      'the number of stories after Try again',
    ).toBe(10);
    expect(
      problems(),
      'the error message after Try again',
    ).toBe('');
  },
);

requirement('An unknown user gets a message too', async () => {
  await navigate('/#/user/nobody');
  await settled();
  expect(problems(), 'the error message').toContain(
    'User nobody does not exist',
  );
});

requirement(
  'A late failure stays off the next page',
  async () => {
    server.answer('GET /api/hn/stories/new', {
      status: 500,
      delay: 400,
    });
    await navigate('/#/new');
    await navigate('/#/ask');
    await settled();
    expect(
      problems(),
      'the error message under Ask, after New failed',
    ).toBe('');
    expect(texts('h2 a').length, 'the number of stories').toBe(
      10,
    );
  },
);

requirement(
  'Coming back to a page clears its message',
  async () => {
    await user.click(screen.getByRole('link', { name: 'New' }));
    await settled();
    expect(
      problems(),
      'the error message under New, once it has loaded',
    ).toBe('');
  },
);
