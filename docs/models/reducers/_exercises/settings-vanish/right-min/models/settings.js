export default {
  namespace: 'settings',
  state: { theme: 'light', size: 18 },
  reducers: {
    enlarge(state) {
      return { ...state, size: Math.min(state.size + 2, 20) };
    },
    setTheme(state, { payload: theme }) {
      return { ...state, theme };
    },
  },
};
