export function messageFor(order) {
  const word = order.count === 1 ? 'item' : 'items';
  const total = order.count * order.price;
  return `Thank you, ${order.customer.name}.
${order.count} ${word}, ¥${total}`;
}
