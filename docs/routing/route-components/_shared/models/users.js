export default {
  namespace: 'users',
  state: [
    { id: 1, name: 'Mei Lin', role: 'admin' },
    { id: 2, name: 'Omar Haddad', role: 'editor' },
    { id: 3, name: 'Sofia Rossi', role: 'editor' },
  ],
  reducers: {
    remove: (users, { id }) =>
      users.filter((user) => user.id !== id),
  },
};
