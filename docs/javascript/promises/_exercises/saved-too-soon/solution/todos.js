export async function saveTodo(text) {
  const body = JSON.stringify({ text: text });
  try {
    const response = await fetch('/api/todos', {
      method: 'POST',
      body: body,
    });
    return response.ok ? 'Saved' : 'Not saved';
  } catch {
    return 'Not saved';
  }
}
