export function stamps(count = 0, action) {
  const earns = action.type === 'spend' && action.payload >= 20;
  if (earns) return count + 1;
  if (action.type === 'redeem' && count > 2) return count - 3;
  return count;
}
