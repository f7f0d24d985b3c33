services/session.js: services/session.js
utils/request.js: rethrow/utils/request.js
