export async function getUsers(page) {
  const delay = page === 2 ? 900 : 100; // Page 2 is slow.
  const url = `/api/users?page=${page}&delay=${delay}`;
  const { list } = await (await fetch(url)).json();
  return list;
}
