index.jsx: entries/status.jsx
utils/retry.js: utils/retry.js
