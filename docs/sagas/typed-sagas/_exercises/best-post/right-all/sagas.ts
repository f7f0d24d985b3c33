import { all, call } from 'typed-redux-saga';
import { getPosts, getUser } from './api';

export function* bestPost(id: number) {
  const { user, posts } = yield* all({
    user: call(getUser, id),
    posts: call(getPosts, id),
  });
  const best = posts
    .toSorted((a, b) => b.likes - a.likes)
    .at(0);
  return `${user.name}: ${best?.title ?? 'no posts yet'}`;
}
