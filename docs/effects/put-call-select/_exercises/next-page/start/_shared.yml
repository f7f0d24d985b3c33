index.jsx: entries/users.jsx
