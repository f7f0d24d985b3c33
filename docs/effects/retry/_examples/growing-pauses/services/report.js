import request from '../utils/request';

export const getReport = () => request('/api/flaky');
