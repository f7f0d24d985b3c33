import * as money from '../utils/money';
import getFee from '../utils/delivery';

export function describeTotal(price) {
  return 'Total: ' + money.format(price + getFee(price));
}
