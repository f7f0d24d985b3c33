import request from '../utils/request';

const createUser = (email) =>
  request('/api/users', {
    method: 'POST',
    body: JSON.stringify({ name: 'New colleague', email }),
  });

export default {
  namespace: 'team',
  state: [],
  reducers: {
    add: (team, { user }) => [...team, user],
  },
  effects: {
    *invite({ email }, { call, put }) {
      yield put({ type: 'notice/hide' });
      const user = yield call(createUser, email);
      yield put({ type: 'add', user });
    },
  },
};
