utils/request.js: rethrow/utils/request.js
