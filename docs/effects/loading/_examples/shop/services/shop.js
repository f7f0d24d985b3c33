import request from '../utils/request';

export const getTea = () =>
  request('/api/products/1?delay=1500');

export const updateTea = (data) =>
  request('/api/products/1?delay=600', {
    method: 'PATCH',
    data,
  });
