import { addRoles, update, withoutPassword } from './users';

const mei = { name: 'Mei', roles: ['editor'], password: 'tea' };

console.log(update(mei, { name: 'Mei Lin' }));
console.log(addRoles(mei, 'admin', 'owner'));
console.log(withoutPassword(mei));
