index.jsx: entries/queue.jsx
