const SYMBOL = '¥';

export const DELIVERY = 8;

export function format(amount) {
  return SYMBOL + amount.toFixed(2);
}
