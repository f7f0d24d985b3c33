import { format } from '../utils/money';
import feeFor from '../utils/delivery';

export function describeTotal(price) {
  return 'Total: ' + format(price + feeFor(price));
}
