export async function getReport() {
  const response = await fetch('/api/flaky');
  const { message } = await response.json();
  if (response.ok) return message;
  const { status } = response;
  throw Object.assign(new Error(message), { status });
}
