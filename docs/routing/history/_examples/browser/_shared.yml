index.jsx: index.jsx
router.jsx: router.jsx
