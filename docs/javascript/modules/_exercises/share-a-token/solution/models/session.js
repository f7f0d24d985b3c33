import { setToken } from '../utils/token';

export function signIn(token) {
  setToken(token);
}
