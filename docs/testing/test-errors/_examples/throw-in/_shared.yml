models/profile.js: models/profile.js
services/profile.js: services/profile.js
