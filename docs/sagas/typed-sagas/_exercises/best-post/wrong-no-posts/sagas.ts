import { call } from 'typed-redux-saga';
import { getPosts, getUser } from './api';

export function* bestPost(id: number) {
  const user = yield* call(getUser, id);
  const posts = yield* call(getPosts, id);
  const best = posts
    .toSorted((a, b) => b.likes - a.likes)
    .at(0);
  return `${user.name}: ${best?.title}`;
}
