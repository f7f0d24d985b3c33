export function messageFor(order) {
  return 'Thank you.';
}
