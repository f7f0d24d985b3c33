import {
  allow,
  expect,
  requirement,
  screen,
  text,
  user,
} from 'check';

async function buy(teapots) {
  for (let count = 0; count < teapots; count += 1) {
    await user.click(screen.getByText('Add a teapot'));
  }
  await user.click(screen.getByText(/^Pay/));
}

requirement('Paying spends from the wallet', async () => {
  await buy(1);
  expect(text(), 'the page').toContain('Wallet: ¥52');
});

requirement('The effect sees the new balance', async () => {
  await buy(2);
  expect(text(), 'the page').toContain('Not enough money');
});

const withoutNamespace = {
  'models/cart.js': (code) =>
    code.replace('wallet/spend', 'spend'),
};
allow({ teaches: 'unhandled-action' });

requirement(
  'Without its namespace, spend is not heard',
  { files: withoutNamespace },
  async () => {
    await buy(1);
    expect(text(), 'the page').toMatch(/¥100.*Thank you/);
  },
);
