Search.jsx: Search.jsx
index.jsx: index.jsx
models/cities.js: models/cities.js
