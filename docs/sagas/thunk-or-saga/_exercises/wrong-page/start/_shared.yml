UserList.jsx: UserList.jsx
api.js: api.js
index.jsx: index.jsx
users.js: users.js
