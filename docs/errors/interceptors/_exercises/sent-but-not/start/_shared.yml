Account.jsx: Account.jsx
models/account.js: models/account.js
