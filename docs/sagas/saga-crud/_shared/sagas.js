import { startSubmit, stopSubmit } from 'redux-form';
import {
  call,
  put,
  takeEvery,
  takeLatest,
} from 'redux-saga/effects';
import * as api from './api';
import history from './history';

function* save({ values }) {
  yield put(startSubmit('product'));
  try {
    const row = yield call(api.saveProduct, values);
    yield put({ type: 'PRODUCTS_LOADED', rows: [row] });
    yield put(stopSubmit('product'));
    yield call(history.push, `/products/${row.id}`);
  } catch ({ errors, message }) {
    const problems = errors ?? { _error: message };
    yield put(stopSubmit('product', problems));
  }
}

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

export default function* rootSaga() {
  yield takeLatest('LIST_REQUESTED', loadList);
  yield takeLatest('PRODUCT_REQUESTED', loadOne);
  yield takeEvery('SAVE_REQUESTED', save);
}
