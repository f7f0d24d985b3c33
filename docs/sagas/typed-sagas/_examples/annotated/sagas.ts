import { call, type SagaReturnType } from 'redux-saga/effects';
import { getPosts, getUser, type User } from './api';

export function* greet() {
  const user: User = yield call(getUser, 2);
  console.log('Hello,', user.name); // → Hello, Omar Haddad

  const posts: SagaReturnType<typeof getPosts> = yield call(
    getPosts,
    2,
  );
  console.log(posts.length, 'posts'); // → 3 posts
}
