/** `utils/request.js`, which the templates that call the practice server share. */
export const request = `export default async function request(url, method, data) {
  const response = await fetch(url, {
    method,
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(data),
  });
  const body = await response.json();
  if (!response.ok) throw new Error(body.message);
  return body;
}
`;
