export function wallet(balance = 200, { type, payload }) {
  switch (type) {
    case 'deposit':
      return balance + payload;
    case 'spend':
      return balance - payload;
    default:
      return balance;
  }
}
