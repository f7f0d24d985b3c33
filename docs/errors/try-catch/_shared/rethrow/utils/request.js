export default async function request(url, options) {
  const response = await fetch(url, options);
  const body = await response.json();
  if (response.ok) return body;
  const error = new Error(body.message);
  error.status = response.status;
  throw error;
}
