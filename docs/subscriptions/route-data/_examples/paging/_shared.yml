index.js: enter/index.js
routes/Users.jsx: routes/Users.jsx
utils/request.js: utils/request.js
