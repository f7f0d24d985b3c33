import { call, put, select, take } from 'redux-saga/effects';
import { getFeed } from './api';

function* loadMore() {
  try {
    const page = yield select((state) => state.page + 1);
    const posts = yield call(getFeed, page);
    yield put({ type: 'PAGE_LOADED', page, posts });
  } catch (error) {
    yield put({ type: 'PAGE_FAILED', error: error.message });
  }
}

export default function* watchMore() {
  while (true) {
    yield take('MORE_PRESSED');
    yield call(loadMore);
  }
}
