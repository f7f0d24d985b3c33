import request from '../utils/request';

export function getPosts(userId, q) {
  const query = new URLSearchParams({ q });
  return request(`/api/users/${userId}/posts?${query}`);
}
