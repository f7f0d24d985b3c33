import { getJson } from './request';

export async function loadProfile(id) {
  const userRequest = getJson(`/api/users/${id}`);
  const postsRequest = getJson(`/api/users/${id}/posts`);
  const user = await userRequest;
  try {
    return { user: user, posts: await postsRequest };
  } catch {
    return { user: user, posts: [] };
  }
}
