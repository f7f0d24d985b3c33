import {
  expect,
  navigate,
  requirement,
  server,
  settled,
  store,
  text,
  texts,
} from 'check';

async function open(name) {
  await navigate(`/#/user/${name}`);
  await settled();
}

requirement('The app has a users model', () => {
  expect(
    Object.keys(store.getState()),
    'the keys of the state',
  ).toContain('users');
});

requirement('/user/kenji_s shows his profile', async () => {
  server.set({ delay: 10 });
  await open('kenji_s');
  expect(text(), 'the page').toContain('10,609 karma');
});

requirement('Each user is kept under their name', async () => {
  await open('tealeaf');
  expect(texts('h1'), 'the heading').toEqual(['tealeaf']);
  expect(
    Object.keys(store.getState().users).sort(),
    'the keys of users',
  ).toEqual(['kenji_s', 'tealeaf']);
});
