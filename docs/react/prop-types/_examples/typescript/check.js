import { requirement, screen } from 'check';

requirement('A type error does not stop the run', () =>
  screen.findByText('Total: ¥485'),
);
