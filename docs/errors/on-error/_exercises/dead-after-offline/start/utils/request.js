export default async function request(url, options) {
  const response = await fetch(url, options);
  if (response.ok) return response.json();
  const error = new Error(`HTTP ${response.status}`);
  error.response = response;
  throw error;
}
