import request from '../utils/request';

export const getOrders = () => request('/api/orders');
