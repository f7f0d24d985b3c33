import { createRefund, newKey } from '../services/refunds';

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
    *send({ amount, key = newKey() }, { call, put }) {
      try {
        const { total } = yield call(createRefund, {
          amount,
          key,
        });
        yield put({ type: 'done', total });
      } catch ({ message, status }) {
        const mayPass = status !== 403;
        const refund = mayPass ? { amount, key } : null;
        yield put({ type: 'failed', message, refund });
      }
    },
    *again(action, { put, select }) {
      const { unsure } = yield select((state) => state.refunds);
      yield put({ type: 'send', ...unsure });
    },
  },
};
