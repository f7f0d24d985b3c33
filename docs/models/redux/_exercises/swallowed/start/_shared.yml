wallet.js: wallet.js
