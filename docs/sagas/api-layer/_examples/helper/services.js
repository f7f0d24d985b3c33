import { request } from './client';

export const getReport = () =>
  request({ url: '/admin/report', params: { delay: 700 } });
