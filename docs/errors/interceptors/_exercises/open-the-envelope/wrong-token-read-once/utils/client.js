import axios from 'axios';
import { getToken } from './token';

export const client = axios.create({ baseURL: '/api' });

const token = getToken();

client.interceptors.request.use((config) => {
  if (token) config.headers['X-Token'] = token;
  return config;
});

client.interceptors.response.use((response) => {
  const { code, data, msg } = response.data;
  if (code === 0) return data;
  const error = new Error(msg);
  error.code = code;
  throw error;
});
