models/notice.js: models/notice.js
