import request from '../utils/request';

export const getQueue = () => request('/api/queue');
