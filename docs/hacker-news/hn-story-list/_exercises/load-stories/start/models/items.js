// Every story and comment, by id: { 103: { id: 103, … } }
export default {
  namespace: 'items',
  state: {},
  reducers: {
    save(state, { payload: items }) {
      // Add each of the items under its id.
      return state;
    },
  },
};
