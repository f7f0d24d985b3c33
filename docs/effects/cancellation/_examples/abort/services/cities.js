import request from '../utils/request';

export const findCities = (q, signal) =>
  request(`/api/search?${new URLSearchParams({ q })}`, {
    signal,
  });
