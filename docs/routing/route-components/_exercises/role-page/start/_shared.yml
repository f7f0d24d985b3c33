components/UserList.jsx: components/UserList.jsx
index.jsx: entries/users-router.jsx
models/users.js: models/users.js
