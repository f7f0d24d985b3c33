import { getStories } from '../services/hn';

export default {
  namespace: 'lists',
  state: { ids: null },
  reducers: {
    save: (state, { payload: { ids } }) => ({ ids }),
  },
  effects: {
    *load(action, { call, put }) {
      // Fetch page 1 of 'top', then save its records and ids.
    },
  },
};
