import request from '../utils/request';

export const getProduct = (id) =>
  request(`/api/products/${id}`);

export const updateProduct = (id, fields) =>
  request(`/api/products/${id}`, {
    method: 'PUT',
    body: JSON.stringify(fields),
  });
