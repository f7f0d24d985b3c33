import { getRate } from '../services/rates';

export default {
  namespace: 'rate',
  state: '',
  reducers: {
    save: (state, { rate }) => `1 euro is ¥${rate}`,
    giveUp: () => 'The bank did not answer',
  },
  effects: {
    *load(action, { call, put }) {
      try {
        const signal = AbortSignal.timeout(800);
        const { rate } = yield call(getRate, signal);
        yield put({ type: 'save', rate });
      } catch {
        yield put({ type: 'giveUp' });
      }
    },
  },
};
