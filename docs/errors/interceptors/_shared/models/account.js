import { client } from '../utils/client';

const transfer = (amount) =>
  client.post('/transfers', { to: 'Omar', amount });

export default {
  namespace: 'account',
  state: { balance: 1000, busy: false, reason: null },
  reducers: {
    started: ({ balance }) => ({ balance, busy: true }),
    sent: (state, { balance }) => ({ balance }),
    failed: ({ balance }, { reason }) => ({ balance, reason }),
  },
  effects: {
    *send({ amount }, { call, put }) {
      yield put({ type: 'started' });
      const { data } = yield call(transfer, amount);
      yield put({ type: 'sent', balance: data.balance });
    },
  },
};
