function fail(status, message = 'Service unavailable') {
  const error = new Error(message);
  error.status = status;
  throw error;
}

export default async function request(url, options) {
  let response;
  let body;
  try {
    response = await fetch(url, options);
    body = await response.json();
  } catch {
    if (!response) fail(0, 'No connection');
  }
  if (!response.ok) fail(response.status, body?.message);
  return body;
}
