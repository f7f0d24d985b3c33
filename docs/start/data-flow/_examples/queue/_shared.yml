index.js: entries/queue.jsx
