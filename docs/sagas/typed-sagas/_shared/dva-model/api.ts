export interface User {
  id: number;
  name: string;
  city: string;
}

interface Page {
  list: User[];
  total: number;
}

export async function getUsers(role: string): Promise<Page> {
  const response = await fetch(`/api/users?role=${role}`);
  return response.json();
}
