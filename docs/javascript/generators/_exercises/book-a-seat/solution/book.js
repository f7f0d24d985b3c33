export function* book(cinema, film) {
  const seat = yield cinema.hold(film);
  try {
    return yield cinema.pay(seat);
  } catch (error) {
    yield cinema.release(seat);
    throw error;
  }
}
