import {
  expect,
  logs,
  requirement,
  screen,
  texts,
  user,
} from 'check';

const spend = () => user.click(screen.getByText('Spend ¥12'));

requirement('The listener draws the balance', async () => {
  await spend();
  expect(texts('h3')[0], 'the heading').toBe('Wallet: ¥88');
});

const silent = {
  'createStore.js': (code) => code.replace(/.*forEach.*/, ''),
};

requirement(
  'Without it, the page is stale',
  { files: silent },
  async () => {
    await spend();
    expect(logs(), 'the console').toEqual(['state: 88']);
    expect(texts('h3')[0], 'the heading').toBe('Wallet: ¥100');
  },
);
