index.jsx: entries/router.jsx
