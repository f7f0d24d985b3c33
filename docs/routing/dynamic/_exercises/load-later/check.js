import {
  expect,
  logs,
  requirement,
  screen,
  settled,
  user,
} from 'check';

const loaded = () =>
  logs()
    .filter((line) => line.startsWith('Loaded'))
    .sort();

requirement('Neither file loads at the start', async () => {
  await settled();
  expect(loaded(), 'the console').toEqual([]);
});

requirement('Both load at the first visit', async () => {
  await user.click(screen.getByText('Report'));
  await screen.findByText('14 sign-ins today');
  expect(loaded(), 'the console').toEqual([
    'Loaded the model',
    'Loaded the page',
  ]);
});
