Board.jsx: Board.jsx
data.js: data.js
