Order.jsx: Order.jsx
index.jsx: index.jsx
utils/request.js: utils/request.js
