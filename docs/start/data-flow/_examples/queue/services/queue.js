// Asks the server, which answers { waiting: 12 } or so.
export async function getQueue() {
  const response = await fetch('/api/queue');
  return response.json();
}
