import request from '../utils/request';

export const getFeed = () => request('/api/feed');
