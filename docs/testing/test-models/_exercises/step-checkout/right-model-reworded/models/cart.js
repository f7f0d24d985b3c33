import { charge } from '../services/card';

export default {
  namespace: 'cart',
  state: {},
  reducers: {
    refused: () => ({ refused: true }),
    paid: (state, { receipt }) => ({ receipt }),
  },
  effects: {
    *pay({ total }, { call, put, select }) {
      const balance = yield select((state) => state.wallet);
      if (balance < total) {
        yield put({ type: 'refused' });
        return;
      }
      const receipt = yield call(charge, total);
      yield put({ type: 'paid', receipt });
    },
  },
};
