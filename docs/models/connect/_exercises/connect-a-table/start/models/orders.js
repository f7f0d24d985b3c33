export default {
  namespace: 'orders',
  state: [
    { id: 1041, customer: 'Mei Lin', status: 'sent' },
    { id: 1042, customer: 'Omar Haddad', status: 'open' },
    { id: 1043, customer: 'Sofia Rossi', status: 'open' },
  ],
  reducers: {
    add: (orders, { payload }) => [...orders, payload],
  },
};
