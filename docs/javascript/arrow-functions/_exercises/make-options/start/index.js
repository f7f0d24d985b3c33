import { toOptions } from './options';

const users = [
  { id: 1, name: 'Mei Lin', active: true },
  { id: 2, name: 'Omar Haddad', active: false },
];

// Should be [{ value: 1, label: 'Mei Lin' }].
console.log(toOptions(users));
