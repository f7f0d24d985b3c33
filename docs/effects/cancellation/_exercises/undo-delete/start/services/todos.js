import request from '../utils/request';

export const deleteTodo = (id) =>
  request(`/api/todos/${id}`, { method: 'DELETE' });
