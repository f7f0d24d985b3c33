import { getQueue } from '../services/queue';

export default {
  namespace: 'queue',
  state: null,
  reducers: {
    save: (state, { waiting }) => waiting,
  },
  effects: {
    check: [
      function* (action, { call, put }) {
        const { waiting } = yield call(getQueue);
        yield put({ type: 'save', waiting });
      },
      { type: 'poll', delay: 600 },
    ],
  },
};
