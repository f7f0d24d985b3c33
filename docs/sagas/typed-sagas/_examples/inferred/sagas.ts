import { all, call } from 'typed-redux-saga';
import { getPosts, getUser } from './api';

export function* greet() {
  const { user, posts } = yield* all({
    user: call(getUser, 2),
    posts: call(getPosts, 2),
  });
  console.log(user.name, posts.length); // → Omar Haddad 3
}
