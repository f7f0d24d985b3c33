import request from '../utils/request';

export const getUser = (id) =>
  request(`/api/users/${id}?delay=${id === 1 ? 1800 : 200}`);
