import request from '../utils/request';

export const createOrder = ({ item, key }) =>
  request('/api/orders', {
    method: 'POST',
    headers: key ? { 'Idempotency-Key': key } : {},
    data: { item },
  });
