const fail = (status, message) =>
  Object.assign(new Error(message), { status });
export default async function request(u, o) {
  let r;
  try {
    r = await fetch(u, o);
  } catch {
    throw fail(0, 'No connection');
  }
  if (r.ok) return r.json();
  let m = 'Service unavailable';
  try {
    m = JSON.parse(await r.text()).message;
  } catch {}
  throw fail(r.status, m);
}
