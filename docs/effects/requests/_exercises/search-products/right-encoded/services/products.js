import request from '../utils/request';

export function searchProducts(words) {
  const q = encodeURIComponent(words);
  return request(`/api/products?q=${q}`);
}
