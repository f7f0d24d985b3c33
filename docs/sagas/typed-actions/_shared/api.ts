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
  const url = `/api/users?role=${role}&delay=600`;
  const response = await fetch(url);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.json();
}
