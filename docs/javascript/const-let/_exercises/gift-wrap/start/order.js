export function totalOf(prices, isGift) {
  return 0;
}
