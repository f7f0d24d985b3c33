import { effects } from 'dva/saga';
import products from './models/products';

test('load puts what it fetched', () => {
  const steps = products.effects.load({}, effects);
  steps.next();
  const payload = [{ id: 1, name: 'Green tea' }];
  expect(steps.next(payload).value).toEqual(
    effects.put({ type: 'saved', payload }),
  );
});
