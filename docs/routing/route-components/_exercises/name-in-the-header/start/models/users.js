export default {
  namespace: 'users',
  state: [
    { id: 1, name: 'Mei Lin', city: 'Hangzhou' },
    { id: 2, name: 'Omar Haddad', city: 'Amman' },
    { id: 5, name: 'Amara Okafor', city: 'Lagos' },
  ],
  reducers: {
    rename: (users, { id, name }) =>
      users.map((user) =>
        user.id === id ? { ...user, name } : user,
      ),
  },
};
