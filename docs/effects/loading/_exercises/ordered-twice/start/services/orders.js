import request from '../utils/request';

export const createOrder = () =>
  request('/api/orders', { method: 'POST' });
