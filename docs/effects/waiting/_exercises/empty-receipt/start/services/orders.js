import request from '../utils/request';

export const createOrder = (item) =>
  request('/api/orders', { method: 'POST', data: { item } });
