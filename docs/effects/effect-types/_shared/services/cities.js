import request from '../utils/request';

export const findCities = (q) =>
  request(`/api/search?${new URLSearchParams({ q })}`);
