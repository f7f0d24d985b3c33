import { getJson } from './request';

export async function loadProfile(id) {
  const user = await getJson(`/api/users/${id}`);
  const posts = await getJson(`/api/users/${id}/posts`).catch(
    () => [],
  );
  return { user: user, posts: posts };
}
