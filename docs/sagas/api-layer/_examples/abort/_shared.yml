Search.jsx: Search.jsx
client.js: abort/client.js
index.jsx: index.jsx
reducer.js: reducer.js
sagas.js: sagas.js
services.js: services.js
