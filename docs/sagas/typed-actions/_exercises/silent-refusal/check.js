import {
  expect,
  requirement,
  server,
  settled,
  store,
  texts,
} from 'check';
import { Creators } from './session';

async function signIn(password) {
  await store.dispatch(Creators.signInRequest('mei', password));
  await settled();
}

requirement('A wrong password is refused', async () => {
  server.set({ delay: 20 });
  await signIn('guess');
  expect(
    store.actions('SIGN_IN_SUCCESS').length,
    'the number of successes',
  ).toBe(0);
  expect(store.getState().error, 'the message').toBe(
    'Wrong username or password',
  );

  server.answer('POST /api/login', {
    status: 423,
    body: { message: 'This account is locked' },
  });
  await signIn('secret');
  expect(
    store.getState().error,
    'the message of another refusal',
  ).toBe('This account is locked');
});

requirement('No answer is a failure too', async () => {
  server.answer('POST /api/login', { networkError: true });
  await signIn('secret');
  expect(store.getState().error, 'the message').toBe(
    'NETWORK_ERROR',
  );
});

requirement('The right password signs in', async () => {
  await signIn('secret');
  expect(texts('h3'), 'the heading').toEqual([
    'Welcome, Mei Lin',
  ]);
});
