const failure = (status, message) =>
  Object.assign(new Error(message), { status });

export default async function request(url, options) {
  const response = await fetch(url, options).catch(() => {
    throw failure(0, 'No connection');
  });
  const body = await response.json().catch(() => null);
  if (response.ok) return body;
  const message = body?.message ?? 'Service unavailable';
  throw failure(response.status, message);
}
