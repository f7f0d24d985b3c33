export default async function request(url, options = {}) {
  const { data, ...init } = options;
  if (data !== undefined) {
    init.body = JSON.stringify(data);
    init.headers = {
      'Content-Type': 'application/json',
      ...init.headers,
    };
  }
  const response = await fetch(url, init);
  if (!response.ok) {
    const error = new Error(`HTTP ${response.status}`);
    error.status = response.status;
    throw error;
  }
  return response.json();
}
