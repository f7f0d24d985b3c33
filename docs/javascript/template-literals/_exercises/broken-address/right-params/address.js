export function searchAddress(user, text) {
  const query = new URLSearchParams({ q: text });
  return `/api/users/${user.id}/posts?${query}`;
}
