import { signIn } from './models/session';
import headers from './services/headers';

console.log(headers()); // The token should be null.
signIn('token-mei');
console.log(headers()); // Now it should be 'token-mei'.
