import request from '../utils/request';

export const getProducts = () =>
  request('/api/products?delay=600');

export const getBalance = () => request('/api/balance');
