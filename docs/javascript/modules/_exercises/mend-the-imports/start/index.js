import { describeTotal } from './models/basket';

console.log(describeTotal(48));
