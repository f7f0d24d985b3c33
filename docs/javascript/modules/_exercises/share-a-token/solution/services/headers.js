import { getToken } from '../utils/token';

export default function headers() {
  return { token: getToken() };
}
