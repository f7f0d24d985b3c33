export async function list() {
  const response = await fetch('/api/todos');
  return response.json();
}

export function remove(id) {
  return fetch('/api/todos/' + id, { method: 'DELETE' });
}
