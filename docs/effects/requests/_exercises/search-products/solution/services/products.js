import request from '../utils/request';

export function searchProducts(words) {
  const query = new URLSearchParams({ q: words });
  return request(`/api/products?${query}`);
}
