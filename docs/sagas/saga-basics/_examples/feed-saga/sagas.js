import { call, put, takeEvery } from 'redux-saga/effects';
import { getFeed } from './api';

// The worker.
function* loadFeed() {
  try {
    const posts = yield call(getFeed);
    yield put({ type: 'FEED_LOADED', posts });
  } catch (error) {
    yield put({ type: 'FEED_FAILED', error: error.message });
  }
}

// The watcher.
export function* watchFeed() {
  yield takeEvery('FEED_REQUESTED', loadFeed);
}
