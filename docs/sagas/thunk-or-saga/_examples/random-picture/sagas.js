import axios from 'axios';
import {
  call,
  put,
  select,
  takeLatest,
} from 'redux-saga/effects';
import { selectIsFull } from './selectors';

function* loadPicture() {
  if (yield select(selectIsFull)) return;
  try {
    const url = '/api/pictures/random';
    const { data } = yield call(axios.get, url);
    yield put({ type: 'PICTURE_LOADED', picture: data });
  } catch ({ message }) {
    yield put({ type: 'PICTURE_FAILED', error: message });
  }
}

export default function* watchPictures() {
  yield takeLatest('PICTURE_REQUESTED', loadPicture);
}
