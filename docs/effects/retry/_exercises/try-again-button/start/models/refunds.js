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
    *send({ amount }, { call, put }) {
      // Send a new refund.
    },
    *again(action, { call, put, select }) {
      // Send the one that may have failed.
    },
  },
};
