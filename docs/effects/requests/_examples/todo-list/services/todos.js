import request from '../utils/request';

export const getTodos = () => request('/api/todos');

export const createTodo = (text) =>
  request('/api/todos', { method: 'POST', data: { text } });

export const updateTodo = (id, data) =>
  request(`/api/todos/${id}`, { method: 'PATCH', data });

export const deleteTodo = (id) =>
  request(`/api/todos/${id}`, { method: 'DELETE' });
