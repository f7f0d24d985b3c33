export function searchAddress(user, text) {
  return '/api/users/${user}/posts?q=${text}';
}
