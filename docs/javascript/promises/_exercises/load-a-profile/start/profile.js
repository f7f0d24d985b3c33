import { getJson } from './request';

export async function loadProfile(id) {
  return { user: null, posts: [] };
}
