const rooms = [
  { id: 1, name: 'Library', seats: 4 },
  { id: 2, name: 'Terrace', seats: 20 },
];

export default {
  'GET /api/rooms': rooms,

  'POST /api/rooms/:id/bookings': (req, res) => {
    const id = Number(req.params.id);
    const { name, seats } = rooms.find(
      (room) => room.id === id,
    );
    if (req.body.people > seats) {
      res.status(409).json({ message: `Only ${seats} seats` });
    } else {
      res.status(201).json({ message: `${name} is booked` });
    }
  },
};
