import { CANCEL } from 'dva/saga';
import session from './session';

async function read(response) {
  const body = await response.json();
  if (!response.ok) throw new Error(body.message);
  return body;
}

export default function request(url, options = {}) {
  const headers = {};
  if (session.token) {
    headers.Authorization = `Bearer ${session.token}`;
  }
  const controller = new AbortController();
  const { signal } = controller;
  const promise = fetch(url, {
    ...options,
    headers,
    signal,
  }).then(read);
  promise[CANCEL] = () => controller.abort();
  return promise;
}
