import request from '../utils/request';

const createUser = (fields) =>
  request('/api/users', {
    method: 'POST',
    body: JSON.stringify(fields),
  });

export default {
  namespace: 'signUp',
  state: { added: null, errors: {} },
  reducers: {
    accepted: (state, { name }) => ({
      added: name,
      errors: {},
    }),
    refused: (state, { errors }) => ({ added: null, errors }),
  },
  effects: {
    *submit({ fields }, { call, put }) {
      try {
        const { name } = yield call(createUser, fields);
        yield put({ type: 'accepted', name });
      } catch (error) {
        if (!error.errors) throw error;
        yield put({ type: 'refused', errors: error.errors });
      }
    },
  },
};
