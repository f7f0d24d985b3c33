import { receipt } from './receipt';

console.log(receipt(48));
