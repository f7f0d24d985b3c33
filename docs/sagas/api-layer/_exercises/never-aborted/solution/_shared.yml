client.js: abort/client.js
sagas.js: sagas.js
services.js: services.js
