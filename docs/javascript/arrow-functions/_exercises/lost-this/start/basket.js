export function makeBasket() {
  return {
    total: 0,
    addAll: function (prices) {
      prices.forEach(function (price) {
        this.total += price;
      });
    },
  };
}
