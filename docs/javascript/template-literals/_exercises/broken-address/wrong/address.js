export function searchAddress(user, text) {
  return `/api/users/${user.id}/posts?q=${text}`;
}
