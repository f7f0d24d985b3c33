import { delay, effects } from 'dva/saga';
import rates from './models/rates';

test('each pause follows its own error', () => {
  const steps = rates.effects.load({}, effects);
  for (const [retryAfter, ms] of [
    [31, 30000],
    [5, 5000],
  ]) {
    steps.next();
    expect(steps.throw({ retryAfter }).value).toEqual(
      effects.call(delay, ms),
    );
  }
});
