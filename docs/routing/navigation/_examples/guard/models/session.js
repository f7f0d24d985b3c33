import { routerRedux } from 'dva/router';

async function postLogin(account) {
  const response = await fetch('/api/login', {
    method: 'POST',
    body: JSON.stringify(account),
  });
  return response.json();
}

export default {
  namespace: 'session',
  state: { user: null },
  reducers: {
    signedIn: (state, { user }) => ({ user }),
    signOut: () => ({ user: null }),
  },
  effects: {
    *signIn({ account, from }, { call, put }) {
      const { user } = yield call(postLogin, account);
      yield put({ type: 'signedIn', user });
      yield put(routerRedux.replace(from ?? '/'));
    },
  },
};
