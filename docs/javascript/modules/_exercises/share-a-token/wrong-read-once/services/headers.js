import { getToken } from '../utils/token';

const token = getToken();

export default function headers() {
  return { token: token };
}
