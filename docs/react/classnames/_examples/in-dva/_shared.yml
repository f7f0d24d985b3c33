index.jsx: entries/todos.jsx
