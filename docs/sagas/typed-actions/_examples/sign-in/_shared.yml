SignIn.jsx: SignIn.jsx
index.jsx: index.jsx
sagas.js: sagas.js
session.js: session.js
