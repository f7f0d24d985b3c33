receipt.js: receipt.js
