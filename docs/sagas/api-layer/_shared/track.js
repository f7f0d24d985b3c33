import { call, cancelled, put } from 'redux-saga/effects';

export default function* track(name, service, ...args) {
  try {
    const payload = yield call(service, ...args);
    yield put({ type: `${name}_SUCCESS`, payload });
  } catch ({ message }) {
    yield put({ type: `${name}_FAILURE`, message });
  } finally {
    if (!(yield cancelled())) {
      yield put({ type: `${name}_DONE` });
    }
  }
}
