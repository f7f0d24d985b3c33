export default {
  namespace: 'board',
  state: { orders: { count: 14 }, weather: { degrees: 21 } },
  reducers: {
    refresh: () => ({ orders: { count: 15 }, weather: null }),
  },
};
