utils/request.js: utils/request.js
