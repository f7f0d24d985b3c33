import request from '../utils/request';

export const buildReport = (name) =>
  request(`/api/reports/${name}`, { method: 'POST' });
