export function wallet(balance = 100, { type, payload }) {
  return type === 'spend' ? balance - payload : balance;
}
