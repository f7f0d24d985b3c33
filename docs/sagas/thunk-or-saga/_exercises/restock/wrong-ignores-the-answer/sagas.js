import axios from 'axios';
import {
  call,
  put,
  select,
  takeLatest,
} from 'redux-saga/effects';
import { selectLowStock } from './selectors';

function* restock() {
  const low = yield select(selectLowStock);
  try {
    for (const old of low) {
      const url = `/api/products/${old.id}`;
      yield call(axios.patch, url, {
        stock: 50,
      });
      yield put({
        type: 'PRODUCT_SAVED',
        product: { ...old, stock: 50 },
      });
    }
  } catch ({ message }) {
    yield put({ type: 'RESTOCK_FAILED', error: message });
  }
}

export default function* rootSaga() {
  yield takeLatest('RESTOCK_PRESSED', restock);
}
