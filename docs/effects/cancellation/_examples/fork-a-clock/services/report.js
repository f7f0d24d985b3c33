import request from '../utils/request';

export const getReport = () => request('/api/slow?delay=1800');
