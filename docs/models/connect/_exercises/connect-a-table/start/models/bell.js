export default {
  namespace: 'bell',
  state: 0,
  reducers: { ring: (count) => count + 1 },
};
