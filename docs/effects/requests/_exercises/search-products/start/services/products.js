import request from '../utils/request';

export function searchProducts(words) {
  // Ask the server, through request.
}
