export function saveTodo(text) {
  const body = JSON.stringify({ text });
  return fetch('/api/todos', { method: 'POST', body })
    .then(({ ok }) => (ok ? 'Saved' : 'Not saved'))
    .catch(() => 'Not saved');
}
