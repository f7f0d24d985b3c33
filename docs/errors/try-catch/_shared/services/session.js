import request from '../utils/request';

export const logIn = (password) =>
  request('/api/login', {
    method: 'POST',
    body: JSON.stringify({ username: 'mei', password }),
  });
