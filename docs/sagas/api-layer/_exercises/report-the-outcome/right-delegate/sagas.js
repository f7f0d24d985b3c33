import { call, takeLatest } from 'redux-saga/effects';
import { getProfile, logIn } from './services';
import session from './session';
import track from './track';

function* signIn({ account }) {
  const { payload } = yield* track('SIGN_IN', logIn, account);
  if (payload) {
    session.token = payload.token;
    yield call(track, 'PROFILE', getProfile);
  }
}

export default function* rootSaga() {
  yield takeLatest('SIGN_IN_REQUEST', signIn);
}
