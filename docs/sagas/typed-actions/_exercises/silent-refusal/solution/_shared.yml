sagas.js: sagas.js
