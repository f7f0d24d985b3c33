import { dispatcher } from '@opcjs/zoro';

export default {
  namespace: 'basket',
  state: { total: 0, notice: '' },
  reducers: {
    add: ({ payload }, { total }) => ({
      total: total + payload,
      notice: '',
    }),
    paid: ({ payload }) => ({
      total: 0,
      notice: `Paid. Your receipt is ${payload}.`,
    }),
    refused: ({ payload }, state) => ({
      ...state,
      notice: payload,
    }),
  },
  effects: {
    async checkout(action, { selectAll }) {
      const { basket, wallet } = dispatcher;
      await wallet.pay(selectAll().basket.total).then(
        (receipt) => basket.paid(receipt),
        ({ message }) => basket.refused(message),
      );
    },
  },
};
