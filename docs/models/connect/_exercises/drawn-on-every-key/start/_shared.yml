Controls.jsx: Controls.jsx
models/shop.js: models/shop.js
