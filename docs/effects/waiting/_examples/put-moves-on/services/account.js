import request from '../utils/request';

export const login = (data) =>
  request('/api/login', { method: 'POST', data });

const getWith = (token, url) =>
  request(url, {
    headers: { Authorization: `Bearer ${token}` },
  });

export const getProfile = (token) =>
  getWith(token, '/api/profile');
