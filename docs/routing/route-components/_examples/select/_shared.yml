index.jsx: entries/users-router.jsx
