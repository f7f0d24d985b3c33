import axios from 'axios';
import { getToken } from './token';

export const client = axios.create({ baseURL: '/api' });

client.interceptors.request.use((config) => {
  const token = getToken();
  if (token) config.headers['X-Token'] = token;
  return config;
});

client.interceptors.response.use((response) => {
  const { code, data, msg } = response.data;
  if (data) return data;
  const error = new Error(msg);
  error.code = code;
  throw error;
});
