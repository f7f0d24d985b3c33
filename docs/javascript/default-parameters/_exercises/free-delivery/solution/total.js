export function totalOf(price, fee) {
  return price + (fee ?? 8);
}
