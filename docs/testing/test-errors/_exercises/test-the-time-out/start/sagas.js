import {
  call,
  delay,
  put,
  race,
  take,
} from 'redux-saga/effects';
import { openBank } from './bank';

export function* awaitPayment() {
  const messages = yield call(openBank);
  const { payment } = yield race({
    payment: take(messages),
    timeout: delay(60000),
  });
  messages.close();
  if (payment) yield put({ type: 'PAID', payment });
  else yield put({ type: 'EXPIRED' });
}
