index.jsx: entries/directory.jsx
