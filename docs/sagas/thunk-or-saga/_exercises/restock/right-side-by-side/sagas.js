import axios from 'axios';
import {
  all,
  call,
  put,
  select,
  takeLatest,
} from 'redux-saga/effects';
import { selectLowStock } from './selectors';

function* refill({ id }) {
  try {
    const response = yield axios.patch(`/api/products/${id}`, {
      stock: 50,
    });
    yield put({
      type: 'PRODUCT_SAVED',
      product: response.data,
    });
  } catch (error) {
    yield put({ type: 'RESTOCK_FAILED', error: error.message });
  }
}

function* restock() {
  const low = selectLowStock(yield select());
  yield all(low.map((product) => call(refill, product)));
}

export default function* rootSaga() {
  yield takeLatest('RESTOCK_PRESSED', restock);
}
