export function usersAddress(filters) {
  const roles =
    filters.roles.length > 0
      ? `&roles=${filters.roles.join(',')}`
      : '';
  const city = filters.city ? `&city=${filters.city}` : '';
  return `/api/users?page=${filters.page}${roles}${city}`;
}
