import { channel } from 'redux-saga';
import { delay, put, race, take } from 'redux-saga/effects';
import { awaitPayment } from './sagas';

test('silence expires after a minute', () => {
  const messages = channel();
  vi.spyOn(messages, 'close');
  const steps = awaitPayment();
  steps.next();
  expect(steps.next(messages).value).toEqual(
    race({ payment: take(messages), timeout: delay(60000) }),
  );
  expect(steps.next({ timeout: true }).value).toEqual(
    put({ type: 'EXPIRED' }),
  );
  expect(messages.close).toHaveBeenCalled();
});
