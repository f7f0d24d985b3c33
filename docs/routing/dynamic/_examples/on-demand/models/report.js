export default {
  namespace: 'report',
  state: { signIns: 14 },
  reducers: {
    add: ({ signIns }) => ({ signIns: signIns + 1 }),
  },
};
