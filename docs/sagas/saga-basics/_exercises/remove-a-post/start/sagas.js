import {
  all,
  call,
  put,
  takeEvery,
  takeLatest,
} from 'redux-saga/effects';
import { deletePost, getFeed } from './api';

function* loadFeed() {
  try {
    const posts = yield call(getFeed);
    yield put({ type: 'FEED_LOADED', posts });
  } catch (error) {
    yield put({ type: 'FEED_FAILED', error: error.message });
  }
}

function* watchFeed() {
  yield takeLatest('FEED_REQUESTED', loadFeed);
}

// Your worker and watcher go here.

export default function* rootSaga() {
  yield all([call(watchFeed)]);
}
