export class RequestError extends Error {
  constructor(status, body) {
    super(body?.message ?? `The server answered ${status}`);
    this.status = status;
    this.code = body?.code;
    this.errors = body?.errors;
  }
}

export default async function request(url, options) {
  const response = await fetch(url, options).catch(() => {
    throw new RequestError(0, { message: 'No connection' });
  });
  const body = await response.json().catch(() => null);
  if (!response.ok || body?.status === 'error') {
    throw new RequestError(response.status, body);
  }
  return body;
}
