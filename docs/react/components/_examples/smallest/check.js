import { requirement, screen } from 'check';

requirement('The function is drawn', () =>
  screen.findByText(/open from 9:00/),
);
