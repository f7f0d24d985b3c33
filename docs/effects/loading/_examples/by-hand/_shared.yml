index.jsx: entries/wallet.jsx
utils/request.js: utils/request.js
