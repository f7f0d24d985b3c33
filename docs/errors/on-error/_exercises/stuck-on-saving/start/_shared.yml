models/notice.js: models/notice.js
utils/request.js: utils/request-with-message.js
