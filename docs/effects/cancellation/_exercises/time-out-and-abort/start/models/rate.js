import { delay } from 'dva/saga';
import { getRate } from '../services/rates';

export default {
  namespace: 'rate',
  state: '',
  reducers: {
    save: (state, { rate }) => `1 euro is ¥${rate}`,
    giveUp: () => 'The bank did not answer',
  },
  effects: {
    *load(action, { call, cancelled, put, race }) {
      const { rate } = yield call(getRate);
      yield put({ type: 'save', rate });
    },
  },
};
