import axios from 'axios';
import {
  call,
  put,
  select,
  takeLatest,
} from 'redux-saga/effects';
import { selectLowStock } from './selectors';

function* restock() {
  // Refill each product that is low.
}

export default function* rootSaga() {
  yield takeLatest('RESTOCK_PRESSED', restock);
}
