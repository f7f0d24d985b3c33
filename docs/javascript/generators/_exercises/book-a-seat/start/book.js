export function* book(cinema, film) {
  // Hold a seat and pay for it.
}
