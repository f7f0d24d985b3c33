export default {
  namespace: 'settings',
  state: { share: true },
  reducers: {
    toggle: ({ share }) => ({ share: !share }),
  },
};
