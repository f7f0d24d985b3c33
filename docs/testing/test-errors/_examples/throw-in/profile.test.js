import { effects } from 'dva/saga';
import profile from './models/profile';
import { getProfile } from './services/profile';

const { call, put } = effects;

test('load reports a failed request', () => {
  const steps = profile.effects.load({ id: 1 }, effects);
  expect(steps.next().value).toEqual(call(getProfile, 1));

  expect(steps.throw(new Error('HTTP 500')).value).toEqual(
    put({ type: 'failed', message: 'HTTP 500' }),
  );
  expect(steps.next().done).toBe(true);
});
