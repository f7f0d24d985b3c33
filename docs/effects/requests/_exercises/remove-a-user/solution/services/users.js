import request from '../utils/request';

export const getUsers = () => request('/api/users');

export const deleteUser = (id) =>
  request(`/api/users/${id}`, { method: 'DELETE' });
