export function makeBasket() {
  return {
    total: 0,
    addAll: (prices) => {
      prices.forEach((price) => {
        this.total += price;
      });
    },
  };
}
