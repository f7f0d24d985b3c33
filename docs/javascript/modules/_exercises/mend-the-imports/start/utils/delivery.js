export default function feeFor(price) {
  return price >= 50 ? 0 : 8;
}
