api.js: feed-saga/api.js
index.jsx: index.jsx
