export interface User {
  id: number;
  name: string;
  city: string;
}

export async function getUser(id: number): Promise<User> {
  const response = await fetch(`/api/users/${id}`);
  return response.json();
}
