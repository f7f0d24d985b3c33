utils/request.js: utils/request-with-data.js
