export default async function request(url) {
  const response = await fetch(url);
  if (response.ok) return response.json();

  // The body of a failure is not always JSON.
  const body = await response.json().catch(() => null);
  throw new Error(body?.message ?? `HTTP ${response.status}`);
}
