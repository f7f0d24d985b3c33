import { routerRedux } from 'dva/router';

async function postUser(name) {
  const response = await fetch('/api/users', {
    method: 'POST',
    body: JSON.stringify({ name }),
  });
  return response.json();
}

export default {
  namespace: 'users',
  state: {},
  reducers: {
    save: (users, { user }) => ({ ...users, [user.id]: user }),
  },
  effects: {
    *create({ name }, { call, put }) {
      const user = yield call(postUser, name);
      yield put({ type: 'save', user });
      yield put(routerRedux.push(`/users/${user.id}`));
    },
  },
};
