import { CANCEL } from 'dva/saga';
import session from './session';

async function read(response) {
  const body = await response.json();
  if (!response.ok) throw new Error(body.message);
  return body;
}

async function send(url, options) {
  const headers = new Headers(options.headers);
  if (session.token)
    headers.set('Authorization', 'Bearer ' + session.token);
  return read(await fetch(url, { ...options, headers }));
}

export default function request(url, options = {}) {
  const stop = new AbortController();
  return Object.assign(
    send(url, { ...options, signal: stop.signal }),
    { [CANCEL]: () => stop.abort() },
  );
}
