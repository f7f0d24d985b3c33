index.jsx: index.jsx
store.js: sagas/store.js
