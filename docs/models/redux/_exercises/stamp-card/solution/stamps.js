export function stamps(count = 0, { type, payload }) {
  switch (type) {
    case 'spend':
      return payload >= 20 ? count + 1 : count;
    case 'redeem':
      return count >= 3 ? count - 3 : count;
    default:
      return count;
  }
}
