export function stamps(count, action) {
  // Return the next number of stamps.
}
