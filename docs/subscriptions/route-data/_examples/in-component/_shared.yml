index.js: in-component/index.js
router.jsx: router.jsx
utils/request.js: utils/request.js
