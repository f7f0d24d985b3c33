import {
  expect,
  logs,
  requirement,
  screen,
  server,
  sleep,
  text,
  user,
  waitFor,
} from 'check';

const show = () => user.click(screen.getByText('Show user 2'));

requirement(
  'The effect runs between the two logs',
  async () => {
    await show();
    await waitFor(() =>
      expect(text(), 'the page').toContain('Omar Haddad'),
    );
    await waitFor(() =>
      expect(logs(), 'the console').toEqual([
        'start user/load',
        'end user/load',
      ]),
    );
  },
);

requirement(
  'The end waits for the effect',
  { fresh: true },
  async () => {
    server.answer('GET /api/users/2', { delay: 60000 });
    await show();
    await sleep(6500);
    expect(logs(), 'the console during the request').toEqual([
      'start user/load',
    ]);
  },
);
