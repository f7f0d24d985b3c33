import { expect, logs, requirement, waitFor } from 'check';

const files = {
  'mock/rooms.js': (code) =>
    code.replace('seats: 4', 'seats: 12'),
};

requirement(
  'With 12 seats the booking succeeds',
  { files },
  () =>
    waitFor(() =>
      expect(logs(), 'the console').toContain(
        '201 Library is booked',
      ),
    ),
);
