index.jsx: entries/status.jsx
