createStore.js: createStore.js
wallet.js: wallet.js
