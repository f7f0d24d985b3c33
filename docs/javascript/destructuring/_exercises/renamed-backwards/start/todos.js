export function add(todos, { todo: payload }) {
  return todos.concat([payload]);
}
