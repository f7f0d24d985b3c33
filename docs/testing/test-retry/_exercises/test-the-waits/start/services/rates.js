export async function getRates() {
  const response = await fetch('/api/rates');
  if (response.ok) return response.json();
  const error = new Error(`HTTP ${response.status}`);
  error.retryAfter = Number(
    response.headers.get('Retry-After') ?? 1,
  );
  throw error;
}
