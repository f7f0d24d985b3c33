NewTodo.jsx: NewTodo.jsx
Todos.jsx: Todos.jsx
index.jsx: entries/todos.jsx
