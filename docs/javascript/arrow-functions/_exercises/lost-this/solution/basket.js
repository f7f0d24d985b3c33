export function makeBasket() {
  return {
    total: 0,
    addAll: function (prices) {
      prices.forEach((price) => {
        this.total += price;
      });
    },
  };
}
