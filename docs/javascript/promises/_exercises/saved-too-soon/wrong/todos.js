export async function saveTodo(text) {
  const body = JSON.stringify({ text: text });
  try {
    await fetch('/api/todos', { method: 'POST', body: body });
    return 'Saved';
  } catch {
    return 'Not saved';
  }
}
