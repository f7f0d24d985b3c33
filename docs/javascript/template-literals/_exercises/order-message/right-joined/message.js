export function messageFor({ customer, count, price }) {
  return [
    `Thank you, ${customer.name}.`,
    `${count} item${count === 1 ? '' : 's'}, ¥${count * price}`,
  ].join('\n');
}
