import { call, put, takeLatest } from 'redux-saga/effects';
import { searchCities } from './services';

function* search({ q }) {
  try {
    const { results } = yield call(searchCities, q);
    yield put({ type: 'FOUND', cities: results });
  } catch ({ message }) {
    yield put({ type: 'FAILED', message });
  }
}

export default function* rootSaga() {
  yield takeLatest('TYPED', search);
}
