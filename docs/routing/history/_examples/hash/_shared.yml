index.jsx: entries/router.jsx
router.jsx: router.jsx
