import { getUser } from '../api';

export default {
  namespace: 'users',
  state: {},
  reducers: {
    remember: (state, { user }) => ({
      ...state,
      [user.id]: user,
    }),
  },
  effects: {
    *open({ id }, { call, put, select }) {
      // Do what oldThunk.js did.
    },
  },
};
