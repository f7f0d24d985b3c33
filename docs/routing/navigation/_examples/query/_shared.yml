index.jsx: entries/router.jsx
router.jsx: routers/users.jsx
