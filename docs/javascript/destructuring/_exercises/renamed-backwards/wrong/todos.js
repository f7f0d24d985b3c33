export function add(todos, payload) {
  return todos.concat([payload]);
}
