export function add(todos, { payload: todo }) {
  return todos.concat([todo]);
}
