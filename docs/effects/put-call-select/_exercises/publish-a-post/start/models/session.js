export default {
  namespace: 'session',
  state: { name: 'Mei Lin' },
  reducers: {
    switch: (state, { name }) => ({ name }),
  },
};
