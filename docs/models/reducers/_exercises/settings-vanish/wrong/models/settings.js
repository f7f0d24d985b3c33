export default {
  namespace: 'settings',
  state: { theme: 'light', size: 18 },
  reducers: {
    enlarge(state) {
      if (state.size >= 20) return state;
      return { ...state, size: state.size + 2 };
    },
    setTheme(state, { payload: theme }) {
      return { theme, ...state };
    },
  },
};
