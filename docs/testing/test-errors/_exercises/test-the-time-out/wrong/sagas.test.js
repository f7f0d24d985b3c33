import { channel } from 'redux-saga';
import { call, delay } from 'redux-saga/effects';
import { expectSaga } from 'redux-saga-test-plan';
import { openBank } from './bank';
import { awaitPayment } from './sagas';

test('a payment is passed on', async () => {
  const messages = channel();
  const payment = { amount: 48 };
  messages.put(payment);
  await expectSaga(awaitPayment)
    .provide([[call(openBank), messages]])
    .put({ type: 'PAID', payment })
    .run();
});

test('silence expires after a minute', async () => {
  const messages = channel();
  vi.spyOn(messages, 'close');
  await expectSaga(awaitPayment)
    .provide([
      [call(openBank), messages],
      { race: () => ({ timeout: true }) },
    ])
    .put({ type: 'EXPIRED' })
    .run();
  expect(messages.close).toHaveBeenCalled();
});
