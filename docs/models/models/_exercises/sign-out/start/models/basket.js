export default {
  namespace: 'shopping',
  state: {
    lines: ['Green tea', 'Porcelain cup'],
    wishes: ['Clay teapot'],
  },
  reducers: {
    clear: () => ({ lines: [], wishes: [] }),
    clearLines: (state) => ({ ...state, lines: [] }),
  },
};
