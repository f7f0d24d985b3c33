import request from '../utils/request';

export default {
  namespace: 'lookup',
  state: '',
  reducers: {
    answer: (state, { text }) => text,
  },
  effects: {
    *find({ id }, { call, put }) {
      yield put({ type: 'answer', text: '' });
      try {
        const user = yield call(request, `/api/users/${id}`);
        yield put({ type: 'answer', text: user.name });
      } catch (error) {
        if (error.status !== 404) throw error;
        yield put({ type: 'answer', text: 'No such user' });
      }
    },
  },
};
