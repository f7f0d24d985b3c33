import {
  call,
  put,
  takeEvery,
  takeLatest,
} from 'redux-saga/effects';
import * as api from './api';
import history from './history';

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

function* remove({ id }) {
  try {
    yield call(api.deleteProduct, id);
    yield call(history.push, '/products');
  } catch ({ message }) {
    yield put({ type: 'REQUEST_FAILED', message });
  }
}

export default function* rootSaga() {
  yield takeLatest('LIST_REQUESTED', loadList);
  yield takeLatest('PRODUCT_REQUESTED', loadOne);
  yield takeEvery('DELETE_REQUESTED', remove);
}
