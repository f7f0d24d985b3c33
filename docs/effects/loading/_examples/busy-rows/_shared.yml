mock/reports.js: mock/reports.js
services/reports.js: services/reports.js
utils/request.js: utils/request.js
