import { runSaga } from 'redux-saga';
import {
  expect,
  requirement,
  server,
  settled,
  store,
  text,
  texts,
} from 'check';
import track from './track';

async function signIn(password, username = 'mei') {
  server.set({ delay: 20 });
  const account = { username, password };
  await store.dispatch({ type: 'SIGN_IN_REQUEST', account });
  await settled();
}

async function tracked(service) {
  const types = [];
  const dispatch = ({ type }) => types.push(type);
  const task = runSaga({ dispatch }, track, 'TEA', service);
  return { result: await task.toPromise(), types };
}

requirement('track returns the payload', async () => {
  const { result, types } = await tracked(async () => 7);
  expect(result?.payload, 'the returned payload').toBe(7);
  expect(types, 'the actions').toEqual([
    'TEA_SUCCESS',
    'TEA_DONE',
  ]);
});

requirement('track returns the error', async () => {
  const { result, types } = await tracked(() =>
    Promise.reject(new Error('No tea')),
  );
  expect(result?.error, 'the returned error').toBeTruthy();
  expect(types, 'the actions').toEqual([
    'TEA_FAILURE',
    'TEA_DONE',
  ]);
});

requirement(
  'A wrong password asks for no profile',
  async () => {
    await signIn('guess');
    expect(
      server.requests('GET /api/profile').length,
      'the number of profile requests',
    ).toBe(0);
    expect(text(), 'the page').toContain('Wrong username');
  },
);

requirement('The right one greets the user', async () => {
  await signIn('secret');
  expect(texts('p'), 'the note').toEqual(['Hello, Mei Lin']);
  await signIn('secret', 'omar');
  expect(texts('p'), 'the note when Omar signs in').toEqual([
    'Hello, Omar Haddad',
  ]);
});
