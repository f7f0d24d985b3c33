api.js: api.js
check.js: check.js
