export function totalOf(prices, isGift) {
  const all = prices;
  if (isGift) all.push(5);
  return all.reduce((total, price) => total + price, 0);
}
