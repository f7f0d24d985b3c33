export async function getUsers(page = 1) {
  // Sends the request, and reads the answer.
  const response = await fetch('/api/users?page=' + page);
  return response.json();
}
