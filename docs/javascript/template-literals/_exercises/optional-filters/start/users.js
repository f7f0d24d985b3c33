export function usersAddress(filters) {
  return '/api/users';
}
