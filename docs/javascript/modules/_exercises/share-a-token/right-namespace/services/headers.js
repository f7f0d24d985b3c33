import * as tokens from '../utils/token';

export default function headers() {
  return { token: tokens.getToken() };
}
