export async function getReport() {
  const response = await fetch('/api/flaky');
  const { message } = await response.json();
  if (!response.ok) throw new Error(message);
  return message;
}
