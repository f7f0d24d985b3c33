import axios from 'axios';
import { CANCEL } from 'redux-saga';
import session from './session';

const client = axios.create({ baseURL: '/api' });

client.interceptors.request.use((config) => {
  if (session.token) {
    config.headers.Authorization = `Bearer ${session.token}`;
  }
  return config;
});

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
