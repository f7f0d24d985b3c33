import request from '../utils/request';

export function getUsers({ role, page = 1 }) {
  const query = new URLSearchParams({ role, page });
  return request(`/api/users?${query}`);
}
