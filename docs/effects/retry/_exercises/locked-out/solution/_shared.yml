utils/retry.js: utils/retry.js
