import request from '../utils/request';

export const login = (password) =>
  request('/api/session', {
    method: 'POST',
    data: { password },
  });
