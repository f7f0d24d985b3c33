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

function* removePost({ id }) {
  yield call(deletePost, id);
  yield put({ type: 'POST_REMOVED', id });
}

function* watchRemovals() {
  yield takeEvery('REMOVE_PRESSED', removePost);
}

export default function* rootSaga() {
  yield all([call(watchFeed), call(watchRemovals)]);
}
