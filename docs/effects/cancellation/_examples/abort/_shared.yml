Search.jsx: components/Search.jsx
index.jsx: entries/search.jsx
utils/request.js: utils/request.js
