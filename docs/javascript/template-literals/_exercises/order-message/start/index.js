import { messageFor } from './message';

const customer = { name: 'Mei Lin' };
console.log(
  messageFor({ customer: customer, count: 3, price: 12 }),
);
