import { request } from './client';

export const searchCities = (q) =>
  request({ url: '/search', params: { q } });
