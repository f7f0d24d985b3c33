import {
  expect,
  requirement,
  screen,
  server,
  settled,
  texts,
  user,
} from 'check';
import { dispatcher } from '@opcjs/zoro';

server.set({ delay: 0 });

async function buy(teapots) {
  for (let count = 0; count < teapots; count += 1) {
    await user.click(screen.getByText('Add a teapot'));
  }
  await user.click(screen.getByText('Check out'));
  await settled();
}

requirement('The basket has a checkout effect', () => {
  expect(
    typeof dispatcher.basket.checkout,
    'the type of dispatcher.basket.checkout',
  ).toBe('function');
});

requirement('A payment ends with its receipt', async () => {
  server.answer('POST /api/payments', {
    body: { balance: 120, receipt: 9315 },
    delay: 2500,
  });
  await buy(1);
  expect(texts('[role=status]'), 'the notice').toEqual([
    'Paid. Your receipt is 9315.',
  ]);
  await buy(1);
  expect(texts('p'), 'the page').toEqual([
    'Basket: ¥0. Wallet: ¥72.',
    'Paid. Your receipt is 7041.',
  ]);
});

requirement(
  'A refusal keeps the basket, and says why',
  async () => {
    await buy(3);
    expect(texts('p'), 'the page').toEqual([
      'Basket: ¥144. Wallet: ¥72.',
      'You are ¥72 short.',
    ]);
  },
);
