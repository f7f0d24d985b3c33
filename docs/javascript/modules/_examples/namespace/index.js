import * as dates from './dates';
import * as money from './money';
import { LOCALE } from './locale';
// → locale.js is running

console.log(money.format(48)); // → ¥48.00
console.log(dates.format(new Date(2024, 4, 17))); // → 17 May
console.log(Object.keys(money)); // → ['DELIVERY', 'format']
console.log(LOCALE); // → en-GB
