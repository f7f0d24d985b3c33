export function totalOf(price, fee = 8) {
  return price + fee;
}
