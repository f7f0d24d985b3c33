export function addressOf(page, size) {
  page = page || 1;
  size = size || 5;
  return '/api/users?page=' + page + '&pageSize=' + size;
}
