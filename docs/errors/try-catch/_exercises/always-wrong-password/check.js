import {
  createApp,
  expect,
  requirement,
  server,
  settled,
} from 'check';
import session from './models/session';

server.set({ delay: 10 });
async function signIn(password) {
  const app = await createApp(session);
  app
    .dispatch({ type: 'session/signIn', password })
    .catch(() => {});
  await settled();
  const hooked = app.errors().length;
  return { ...app.getState().session, hooked };
}
const HOOKED = 'the number of errors that reached the hook';

requirement('A 401 is a wrong password', async () => {
  const { error, hooked } = await signIn('teapot');
  expect(error, 'the error').toBe('Wrong password');
  expect(hooked, HOOKED).toBe(0);
});

requirement('Another failure goes to the hook', async () => {
  for (const status of [500, 429]) {
    server.answer('POST /api/login', { status });
    const { error, hooked } = await signIn('secret');
    expect(
      error,
      `the error in the state after a ${status}`,
    ).toBeNull();
    expect(hooked, HOOKED).toBe(1);
  }
});

requirement('The right password signs in', async () => {
  const { name } = await signIn('secret');
  expect(name, 'the name').toBe('Mei Lin');
  server.answer('POST /api/login', {
    body: {
      token: 'token-mei',
      user: { id: 1, name: 'Mei Chen' },
    },
  });
  expect(
    (await signIn('secret')).name,
    'the name when the server sends another',
  ).toBe('Mei Chen');
});
