Notice.jsx: components/Notice.jsx
models/notice.js: models/notice.js
utils/request.js: rethrow/utils/request.js
