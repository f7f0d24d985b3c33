import {
  assert,
  expect,
  logs,
  requirement,
  screen,
  server,
  store,
} from 'check';

function printed(type) {
  const rows = logs().filter((row) => row.includes(type));
  assert(
    rows.length > 0,
    `The console has no entry for ${type}.`,
  );
  return rows.join(' ');
}

requirement('Signing in still works', async () => {
  server.set({ delay: 0 });
  await store.dispatch({
    type: 'session/signIn',
    username: 'mei',
    password: 'secret',
  });
  expect(
    server.requests('POST /api/login')[0]?.body.password,
    'the password that the server got',
  ).toBe('secret');
  screen.getByText('Welcome, Mei Lin');
});

requirement('Passwords are printed as stars', async () => {
  await store.dispatch({ type: 'unlock', password: 'oolong' });
  for (const type of ['session/signIn', 'unlock']) {
    assert(
      printed(type).includes('***'),
      `The entry for ${type} does not show '***' as its password.`,
    );
  }
  assert(
    !/secret|oolong/.test(logs().join(' ')),
    'A real password is in the console.',
  );
});

requirement('The other fields are printed as they are', () => {
  expect(printed('session/signIn'), 'the entry').toContain(
    'mei',
  );
  assert(
    !printed('session/report').includes('password'),
    'session/report has no password, but its entry shows one.',
  );
});

requirement('Types with @@ are left out', () => {
  printed('session/report');
  assert(
    !/@@(start|end)/.test(logs().join(' ')),
    "The effect's @@ markers are in the console.",
  );
});
