export function searchAddress(user, text) {
  const query = encodeURIComponent(text);
  return `/api/users/${user.id}/posts?q=${query}`;
}
