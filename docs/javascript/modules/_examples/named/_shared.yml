money.js: money.js
