async function saveUser({ id, name = '', email = '' }) {
  const response = await fetch(`/api/users/${id}`, {
    method: 'PUT',
    body: JSON.stringify({ name, email }),
  });
  const body = await response.json();
  if (response.ok) return body;
  const { message, errors } = body;
  throw Object.assign(new Error(message), { errors });
}

export default {
  namespace: 'users',
  state: {
    1: { id: 1, name: 'Mei Lin', email: 'mei@example.com' },
    2: {
      id: 2,
      name: 'Omar Haddad',
      email: 'omar@example.com',
    },
  },
  reducers: {
    saved: (state, { row }) => ({ ...state, [row.id]: row }),
  },
  effects: {
    *save({ values }, { call, put }) {
      try {
        const row = yield call(saveUser, values);
        yield put({ type: 'saved', row });
        return { row };
      } catch ({ errors, message }) {
        return { errors: errors ?? { _error: message } };
      }
    },
  },
};
