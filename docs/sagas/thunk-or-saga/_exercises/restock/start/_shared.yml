store.js: sagas/store.js
