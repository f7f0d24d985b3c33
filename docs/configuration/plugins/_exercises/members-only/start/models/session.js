export default {
  namespace: 'session',
  state: { user: null },
  reducers: {
    signIn: (state, { user }) => ({ user }),
    signOut: () => ({ user: null }),
  },
};
