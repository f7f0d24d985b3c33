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

test('pay charges when there is just enough', () => {
  const steps = cart.effects.pay({ total: 48 }, effects);
  steps.next();
  expect(steps.next(48).value).toEqual(call(charge, 48));
  const receipt = 48;
  expect(steps.next(receipt).value).toEqual(
    put({ type: 'paid', receipt }),
  );
});
