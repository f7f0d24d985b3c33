models/notifications.js: models/notifications.js
models/profile.js: models/profile.js
utils/request.js: utils/request-with-data.js
