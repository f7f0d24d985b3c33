import {
  all,
  call,
  put,
  takeEvery,
  takeLatest,
} from 'redux-saga/effects';
import { getFeed, likePost } from './api';

export default function* rootSaga() {
  yield all([call(watchFeed), call(watchLikes)]);
}

function* watchFeed() {
  yield takeLatest('FEED_REQUESTED', loadFeed);
}

function* watchLikes() {
  yield takeEvery('LIKE_PRESSED', like);
}

function* loadFeed() {
  try {
    const posts = yield call(getFeed);
    yield put({ type: 'FEED_LOADED', posts });
  } catch (error) {
    yield put({ type: 'FEED_FAILED', error: error.message });
  }
}

function* like(action) {
  const post = yield call(likePost, action.post);
  yield put({ type: 'POST_SAVED', post });
}
