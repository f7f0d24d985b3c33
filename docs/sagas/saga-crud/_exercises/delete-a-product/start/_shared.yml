history.js: history.js
index.jsx: list-and-detail/index.jsx
router.jsx: list-and-detail/router.jsx
