index.jsx: entries/todos.jsx
utils/request.js: utils/request.js
