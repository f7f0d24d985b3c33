api.js: feed-saga/api.js
