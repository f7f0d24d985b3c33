index.jsx: entries/inbox.jsx
