index.jsx: index.jsx
