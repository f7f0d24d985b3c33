export interface User {
  id: number;
  name: string;
  city: string;
}

export interface Post {
  id: number;
  title: string;
  likes: number;
}

export async function getPosts(
  userId: number,
): Promise<Post[]> {
  const response = await fetch(`/api/users/${userId}/posts`);
  return response.json();
}

export async function getUser(id: number): Promise<User> {
  const response = await fetch(`/api/users/${id}`);
  return response.json();
}
