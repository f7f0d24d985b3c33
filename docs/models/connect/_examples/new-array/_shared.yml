Controls.jsx: Controls.jsx
index.jsx: index.jsx
models/shop.js: models/shop.js
