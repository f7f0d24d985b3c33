import request from '../utils/request';

export const getRate = (signal) =>
  request('/api/rate', { signal });
