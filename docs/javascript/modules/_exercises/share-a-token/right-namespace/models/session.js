export { setToken as signIn } from '../utils/token';
