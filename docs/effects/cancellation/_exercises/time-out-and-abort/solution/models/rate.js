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
    *load(action, { call, put, race }) {
      const controller = new AbortController();
      const { answer, late } = yield race({
        answer: call(getRate, controller.signal),
        late: call(delay, 800),
      });
      if (late) {
        controller.abort();
        yield put({ type: 'giveUp' });
      } else {
        yield put({ type: 'save', rate: answer.rate });
      }
    },
  },
};
