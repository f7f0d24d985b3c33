SignIn.jsx: SignIn.jsx
index.jsx: index.jsx
session.js: session.js
