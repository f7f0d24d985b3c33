import { effects } from 'dva/saga';
import cart from './models/cart';
import { charge } from './services/card';

const { call, put } = effects;

test('pay refuses when the balance is too low', () => {
  const steps = cart.effects.pay({ total: 48 }, effects);
  steps.next();
  expect(steps.next(20).value).toEqual(
    put({ type: 'refused' }),
  );
  expect(steps.next().done).toBe(true);
});

test.each([48, 100])(
  'pay charges with %i in the wallet',
  (balance) => {
    const steps = cart.effects.pay({ total: 48 }, effects);
    steps.next();
    expect(steps.next(balance).value).toEqual(call(charge, 48));
    expect(steps.next('R-7').value).toEqual(
      put({ type: 'paid', receipt: 'R-7' }),
    );
  },
);
