import { optionsFor } from './options';

console.log('Mei:', optionsFor('token-mei').headers);
console.log('A guest:', optionsFor().headers);
