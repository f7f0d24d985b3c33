import {
  allow,
  expect,
  requirement,
  screen,
  server,
  tests,
  user,
} from 'check';

allow({ warns: 'Saga exceeded async timeout' });

const press = () =>
  user.click(screen.getByText('Test connection'));
const saga = (from, to) => ({
  files: { 'sagas.js': (code) => code.replace(from, to) },
});

requirement('The tests pass with no socket', async () => {
  await tests.expectToPass();
  expect(server.sockets(), 'the sockets').toEqual([]);
});

requirement('The server answers', async () => {
  await press();
  await screen.findByText('The server answered.');
});

requirement('Offline, the time-out wins', async () => {
  server.set({ offline: true });
  await press();
  await screen.findByText('No answer in two seconds.');
});

requirement(
  'Both tests notice a leak',
  saga('replies.close();', ''),
  async () => {
    const outcomes = (await tests.results()).map(
      ({ outcome }) => outcome,
    );
    expect(outcomes, 'the outcomes').toEqual([
      'failed',
      'failed',
    ]);
  },
);

requirement('The length is tested', saga('2000', '20000'), () =>
  tests.expectToFail('for a longer time-out'),
);
