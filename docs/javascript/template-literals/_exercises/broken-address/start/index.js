import { searchAddress } from './address';

const omar = { id: 2, name: 'Omar Haddad' };

console.log(searchAddress(omar, 'tea'));
console.log(searchAddress(omar, 'Q&A'));
