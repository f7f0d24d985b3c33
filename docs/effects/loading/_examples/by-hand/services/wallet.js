import request from '../utils/request';

export const getBalance = () =>
  request('/api/balance?delay=600');
