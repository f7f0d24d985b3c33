export function totalOf(prices, isGift) {
  let total = 0;
  for (const price of prices) {
    total += price;
  }
  if (isGift) {
    total += 5;
  }
  return total;
}
