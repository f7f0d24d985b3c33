import request from '../utils/request';

export const pay = () =>
  request('/api/payments', { method: 'POST' });
