history.js: history.js
index.jsx: list-and-detail/index.jsx
reducer.js: reducer.js
router.jsx: list-and-detail/router.jsx
