export default {
  namespace: 'wallet',
  state: 120,
  reducers: {
    save: ({ payload }) => payload,
  },
  effects: {
    async pay({ payload: amount }, { put }) {
      const response = await fetch('/api/payments', {
        method: 'POST',
        body: JSON.stringify({ amount }),
      });
      const body = await response.json();
      if (!response.ok) throw new Error(body.message);
      put({ type: 'save', payload: body.balance });
      return body.receipt;
    },
  },
};
