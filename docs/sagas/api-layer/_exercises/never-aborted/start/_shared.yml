Search.jsx: Search.jsx
index.jsx: index.jsx
reducer.js: reducer.js
