export function usersAddress(filters) {
  const query = new URLSearchParams();
  if (filters.city) query.set('city', filters.city);
  if (filters.roles.length) query.set('roles', filters.roles);
  query.set('page', filters.page);
  return '/api/users?' + query;
}
