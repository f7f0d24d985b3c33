export async function saveTodo(text) {
  const body = JSON.stringify({ text: text });
  try {
    fetch('/api/todos', { method: 'POST', body: body });
    return 'Saved';
  } catch {
    return 'Not saved';
  }
}
