import { addressOf } from './address';

console.log(addressOf());
console.log(addressOf(3));
console.log(addressOf(undefined, 0));
