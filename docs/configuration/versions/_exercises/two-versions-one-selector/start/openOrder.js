export function selectOpenOrder(state) {
  return null;
}
