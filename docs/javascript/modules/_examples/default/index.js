import printReceipt, { SHOP } from './receipt';

console.log(SHOP); // → West Lake Tea
console.log(printReceipt(48)); // → West Lake Tea: ¥48
