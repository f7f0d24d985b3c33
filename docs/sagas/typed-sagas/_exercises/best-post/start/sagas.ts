import { call } from 'typed-redux-saga';
import { getPosts, getUser } from './api';

export function* bestPost(id: number) {
  return 'Not written yet';
}
