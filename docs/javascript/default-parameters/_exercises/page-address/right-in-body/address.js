export function addressOf(page, size) {
  return `/api/users?page=${page ?? 1}&pageSize=${size ?? 5}`;
}
