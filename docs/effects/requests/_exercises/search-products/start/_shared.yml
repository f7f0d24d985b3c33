index.jsx: entries/shop.jsx
utils/request.js: utils/request.js
