export function* book(cinema, film) {
  let seat;
  let ticket;
  try {
    seat = yield cinema.hold(film);
    ticket = yield cinema.pay(seat);
  } finally {
    if (seat && !ticket) yield cinema.release(seat);
  }
  return ticket;
}
