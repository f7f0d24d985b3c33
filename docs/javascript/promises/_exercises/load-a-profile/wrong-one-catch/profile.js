import { getJson } from './request';

export async function loadProfile(id) {
  try {
    const answers = await Promise.all([
      getJson(`/api/users/${id}`),
      getJson(`/api/users/${id}/posts`),
    ]);
    return { user: answers[0], posts: answers[1] };
  } catch {
    return { user: null, posts: [] };
  }
}
