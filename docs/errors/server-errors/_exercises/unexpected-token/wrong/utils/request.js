const failure = (status, message) =>
  Object.assign(new Error(message), { status });

export default async function request(url, options) {
  try {
    const response = await fetch(url, options);
    const body = await response.json();
    if (response.ok) return body;
    throw failure(response.status, body.message);
  } catch {
    throw failure(0, 'No connection');
  }
}
