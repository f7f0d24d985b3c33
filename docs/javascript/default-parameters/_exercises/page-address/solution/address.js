export function addressOf(page = 1, size = 5) {
  return '/api/users?page=' + page + '&pageSize=' + size;
}
