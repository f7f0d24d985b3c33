import request from '../utils/request';

export const upload = (name) =>
  request('/api/photos', { method: 'POST', data: { name } });
