import { CANCEL } from 'dva/saga';
import session from './session';

async function read(response) {
  const body = await response.json();
  if (!response.ok) throw new Error(body.message);
  return body;
}

export default function request(url, options = {}) {
  return fetch(url, options).then(read);
}
