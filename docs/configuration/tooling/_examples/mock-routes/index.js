const rooms = await (await fetch('/api/rooms')).json();
console.log(rooms[0].name); // → Library

const response = await fetch('/api/rooms/1/bookings', {
  method: 'POST',
  headers: { 'Content-Type': 'application/json' },
  body: JSON.stringify({ people: 9 }),
});
const { message } = await response.json();
console.log(response.status, message); // → 409 Only 4 seats
