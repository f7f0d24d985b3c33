import { totalOf } from './total';

console.log('No fee given:', totalOf(48));
console.log('Free delivery:', totalOf(48, 0));
console.log('Null from the server:', totalOf(48, null));
