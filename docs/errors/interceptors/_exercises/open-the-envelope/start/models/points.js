import { client } from '../utils/client';

const getPoints = () => client.get('/points');

export default {
  namespace: 'points',
  state: '',
  reducers: {
    show: (state, { text }) => text,
  },
  effects: {
    *load(action, { call, put }) {
      const { points } = yield call(getPoints);
      yield put({ type: 'show', text: `${points} points` });
    },
  },
};
