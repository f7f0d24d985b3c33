export function usersAddress(filters) {
  const city = encodeURIComponent(filters.city);
  return `/api/users?page=${filters.page}&roles=${filters.roles}&city=${city}`;
}
