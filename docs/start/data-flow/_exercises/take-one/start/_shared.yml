index.js: index.js
models/count.js: models/count.js
