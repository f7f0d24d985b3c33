Feed.jsx: Feed.jsx
api.js: root-saga/api.js
index.jsx: index.jsx
reducer.js: reducer.js
store.js: sagas/store.js
