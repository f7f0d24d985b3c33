index.jsx: entries/feed.jsx
utils/request.js: utils/request.js
