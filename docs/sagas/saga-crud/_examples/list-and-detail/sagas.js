import { call, put, takeLatest } from 'redux-saga/effects';
import * as api from './api';

function* loadList() {
  try {
    const rows = yield call(api.getProducts);
    yield put({ type: 'PRODUCTS_LOADED', rows });
  } catch ({ message }) {
    yield put({ type: 'REQUEST_FAILED', message });
  }
}

function* loadOne({ id }) {
  try {
    const row = yield call(api.getProduct, id);
    yield put({ type: 'PRODUCTS_LOADED', rows: [row] });
  } catch ({ message }) {
    yield put({ type: 'REQUEST_FAILED', message });
  }
}

// takeLatest forks, so the first line does not hold up the next.
export default function* rootSaga() {
  yield takeLatest('LIST_REQUESTED', loadList);
  yield takeLatest('PRODUCT_REQUESTED', loadOne);
}
