index.jsx: entries/inbox.jsx
models/inbox.js: models/inbox.js
