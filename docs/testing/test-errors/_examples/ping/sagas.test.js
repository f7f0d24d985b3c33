import { channel } from 'redux-saga';
import { call, delay } from 'redux-saga/effects';
import { expectSaga } from 'redux-saga-test-plan';
import { ping } from './sagas';
import { openPing } from './socket';

let replies;
beforeEach(() => {
  replies = channel();
  vi.spyOn(replies, 'close');
});

test('a reply wins the race', async () => {
  replies.put('hello');
  await expectSaga(ping)
    .provide([[call(openPing), replies]])
    .put({ type: 'ANSWERED' })
    .run();
  expect(replies.close).toHaveBeenCalled();
});

test('silence times out after two seconds', async () => {
  await expectSaga(ping)
    .provide([
      [call(openPing), replies],
      [delay(2000), true],
    ])
    .put({ type: 'TIMED_OUT' })
    .run();
  expect(replies.close).toHaveBeenCalled();
});
