export async function searchPosts(userId, text) {
  const path = `/api/users/${userId}/posts`;
  const url = `${path}?q=${encodeURIComponent(text)}`;

  // Sends the request, and reads the answer.
  const response = await fetch(url);
  return response.json();
}
