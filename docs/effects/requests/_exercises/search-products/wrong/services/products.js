import request from '../utils/request';

export function searchProducts(words) {
  return request(`/api/products?q=${words}`);
}
