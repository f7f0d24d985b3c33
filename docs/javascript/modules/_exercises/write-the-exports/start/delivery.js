const FEE = 8;
const FREE_FROM = 50;

function isFree(total) {
  return total >= FREE_FROM;
}

function feeFor(total) {
  return isFree(total) ? 0 : FEE;
}
