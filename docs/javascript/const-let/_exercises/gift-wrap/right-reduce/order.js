export const totalOf = (prices, isGift) =>
  prices.reduce(
    (total, price) => total + price,
    isGift ? 5 : 0,
  );
