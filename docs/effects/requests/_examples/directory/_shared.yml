index.jsx: entries/directory.jsx
utils/request.js: utils/request.js
