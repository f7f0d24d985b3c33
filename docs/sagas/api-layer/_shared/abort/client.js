import axios from 'axios';
import { CANCEL } from 'redux-saga';

const client = axios.create({ baseURL: '/api' });

function explain(error) {
  const message = error.response?.data?.message;
  throw new Error(message ?? error.message);
}

export function request(config) {
  const controller = new AbortController();
  const promise = client
    .request({ ...config, signal: controller.signal })
    .then((response) => response.data, explain);
  promise[CANCEL] = () => controller.abort();
  return promise;
}
