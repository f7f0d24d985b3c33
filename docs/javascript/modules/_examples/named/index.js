import { DELIVERY, format as formatMoney } from './money';

console.log(formatMoney(48 + DELIVERY)); // → ¥56.00
console.log(typeof SYMBOL); // → undefined
