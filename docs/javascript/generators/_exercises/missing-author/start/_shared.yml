run.js: run.js
