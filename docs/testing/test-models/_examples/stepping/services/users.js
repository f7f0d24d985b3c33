export async function getUsers(page) {
  const response = await fetch(`/api/users?page=${page}`);
  return response.json();
}
