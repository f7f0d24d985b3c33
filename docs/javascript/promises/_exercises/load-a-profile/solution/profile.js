import { getJson } from './request';

export async function loadProfile(id) {
  const answers = await Promise.all([
    getJson(`/api/users/${id}`),
    getJson(`/api/users/${id}/posts`).catch(() => []),
  ]);
  return { user: answers[0], posts: answers[1] };
}
