createStore.js: createStore.js
