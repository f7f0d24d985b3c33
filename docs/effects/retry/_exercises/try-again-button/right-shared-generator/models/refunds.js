import { createRefund, newKey } from '../services/refunds';

function* attempt(refund, { call, put }) {
  try {
    const { total } = yield call(createRefund, refund);
    yield put({ type: 'done', total });
  } catch ({ message, status }) {
    const mayPass = !status || status >= 500;
    yield put({
      type: 'failed',
      message,
      refund: mayPass ? refund : null,
    });
  }
}

export default {
  namespace: 'refunds',
  state: { total: 0, message: null, unsure: null },
  reducers: {
    done: (state, { total }) => ({
      total,
      message: null,
      unsure: null,
    }),
    failed: ({ total }, { message, refund }) => ({
      total,
      message,
      unsure: refund ?? null,
    }),
  },
  effects: {
    *send({ amount }, helpers) {
      const refund = { amount, key: newKey() };
      yield helpers.call(attempt, refund, helpers);
    },
    *again(action, helpers) {
      const { refunds } = yield helpers.select();
      yield helpers.call(attempt, refunds.unsure, helpers);
    },
  },
};
