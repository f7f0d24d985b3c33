index.jsx: entries/wallet.jsx
utils/request.js: three-teapots/utils/request.js
utils/retry.js: utils/retry.js
