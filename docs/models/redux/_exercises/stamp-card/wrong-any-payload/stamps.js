export function stamps(count = 0, { type, payload }) {
  if (type === 'redeem') return count >= 3 ? count - 3 : count;
  return payload >= 20 ? count + 1 : count;
}
