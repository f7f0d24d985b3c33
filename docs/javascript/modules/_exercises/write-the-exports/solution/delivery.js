const FEE = 8;
export const FREE_FROM = 50;

export function isFree(total) {
  return total >= FREE_FROM;
}

export default function feeFor(total) {
  return isFree(total) ? 0 : FEE;
}
