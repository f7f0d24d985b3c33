import { create } from 'apisauce';
import { call, put, takeLatest } from 'redux-saga/effects';
import { Creators, Types } from './session';

const api = create({ baseURL: '/api' });

function* signIn({ username, password }) {
  const account = { username, password };
  const response = yield call(api.post, '/login', account);
  if (!response.ok) {
    const error = response.data?.message ?? response.problem;
    yield put(Creators.signInFailure(error));
    return;
  }
  const { token, user } = response.data;
  api.setHeader('Authorization', `Bearer ${token}`);
  yield put(Creators.signInSuccess(user));
}

function* loadNotices() {
  const { ok, data } = yield call(api.get, '/notifications');
  if (ok) yield put(Creators.noticesSuccess(data));
}

export default function* rootSaga() {
  yield takeLatest(Types.SIGN_IN_REQUEST, signIn);
  yield takeLatest(Types.SIGN_IN_SUCCESS, loadNotices);
}
