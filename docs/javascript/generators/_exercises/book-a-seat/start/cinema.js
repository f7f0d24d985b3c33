// A stand-in for a cinema's server. A seat costs 45.
export const makeCinema = (balance) => ({
  async hold(film) {
    console.log(`Holding F7 for ${film}`);
    return 'F7';
  },
  async pay(seat) {
    if (balance < 45) throw new Error('Card declined');
    return `Ticket for ${seat}`;
  },
  async release(seat) {
    console.log(`Released ${seat}`);
  },
});
