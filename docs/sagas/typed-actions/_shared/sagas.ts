import { call, put, takeLatest } from 'typed-redux-saga';
import { getUsers } from './api';
import { loadUsers } from './users';

function* load(action: ReturnType<typeof loadUsers.request>) {
  try {
    const page = yield* call(getUsers, action.payload);
    yield* put(loadUsers.success(page.list));
  } catch (error) {
    yield* put(loadUsers.failure((error as Error).message));
  }
}

export default function* rootSaga() {
  yield* takeLatest(loadUsers.request, load);
}
