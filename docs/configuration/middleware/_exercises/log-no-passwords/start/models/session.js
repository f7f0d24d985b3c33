async function signIn(account) {
  const response = await fetch('/api/login', {
    method: 'POST',
    body: JSON.stringify(account),
  });
  const { user, message } = await response.json();
  return user ? `Welcome, ${user.name}` : message;
}

export default {
  namespace: 'session',
  state: 'Not signed in',
  reducers: {
    report: (state, { status }) => status,
  },
  effects: {
    *signIn({ username, password }, { call, put }) {
      const status = yield call(signIn, { username, password });
      yield put({ type: 'report', status });
    },
  },
};
