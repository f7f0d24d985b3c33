import axios from 'axios';
import { getToken } from './token';

export const client = axios.create({ baseURL: '/api' });

client.interceptors.request.use((config) => {
  const signature = getToken() ? { 'X-Token': getToken() } : {};
  return {
    ...config,
    headers: { ...config.headers, ...signature },
  };
});

client.interceptors.response.use(({ data }) => data);
client.interceptors.response.use(({ code, data, msg }) =>
  code
    ? Promise.reject(Object.assign(new Error(msg), { code }))
    : data,
);
