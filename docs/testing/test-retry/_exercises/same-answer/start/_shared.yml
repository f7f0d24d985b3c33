models/report.js: models/report.js
services/report.js: services/report.js
