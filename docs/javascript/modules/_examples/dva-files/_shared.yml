index.js: entries/todos-without-view.js
