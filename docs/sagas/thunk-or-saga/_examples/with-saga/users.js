import { call, put, takeLatest } from 'redux-saga/effects';
import { getUsers } from './api';

function* loadUsers({ page }) {
  const list = yield call(getUsers, page);
  yield put({ type: 'USERS_LOADED', list });
}

export function* watchPages() {
  yield takeLatest('PAGE_CHOSEN', loadUsers);
}

export function reducer(state = { page: 0, list: [] }, action) {
  switch (action.type) {
    case 'PAGE_CHOSEN':
      return { ...state, page: action.page };
    case 'USERS_LOADED':
      return { ...state, list: action.list };
    default:
      return state;
  }
}
