index.jsx: entries/queue.jsx
utils/request.js: utils/request.js
