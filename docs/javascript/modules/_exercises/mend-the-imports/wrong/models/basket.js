import { format } from '../utils/money';

const feeFor = () => 8;

export function describeTotal(price) {
  return 'Total: ' + format(price + feeFor(price));
}
