import {
  call,
  delay,
  put,
  race,
  take,
} from 'redux-saga/effects';
import { openPing } from './socket';

export function* ping() {
  const replies = yield call(openPing);
  try {
    const { reply } = yield race({
      reply: take(replies),
      timeout: delay(2000),
    });
    yield put({ type: reply ? 'ANSWERED' : 'TIMED_OUT' });
  } finally {
    replies.close();
  }
}
