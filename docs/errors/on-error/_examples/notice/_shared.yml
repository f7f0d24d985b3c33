Notice.jsx: components/Notice.jsx
models/notice.js: models/notice.js
utils/request.js: utils/request-with-message.js
