export default {
  namespace: 'seats',
  state: 2,
  reducers: {
    book(seats) {
      if (seats > 0) {
        return seats - 1;
      }
    },
  },
};
