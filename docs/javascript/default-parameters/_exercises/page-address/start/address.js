export function addressOf(page, size) {
  return '/api/users?page=' + page + '&pageSize=' + size;
}
