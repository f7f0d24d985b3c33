import request from '../utils/request';

export const createExport = () =>
  request('/api/exports', { method: 'POST' });

export const getExport = (id) => request(`/api/exports/${id}`);
