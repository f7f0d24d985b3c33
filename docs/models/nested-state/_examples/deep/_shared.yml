Board.jsx: Board.jsx
data.js: data.js
index.jsx: index.jsx
