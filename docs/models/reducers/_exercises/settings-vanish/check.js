import { expect, requirement } from 'check';
import settings from './models/settings';

const { enlarge, setTheme } = settings.reducers;
const sized = (size) => ({ theme: 'light', size });

requirement('Larger adds 2, and stops at 20', () => {
  expect(enlarge(sized(14), {}), 'the state after 14').toEqual(
    sized(16),
  );
  expect(enlarge(sized(20), {}), 'the state after 20').toEqual(
    sized(20),
  );
});

requirement('A new theme keeps the size', () => {
  const before = sized(14);
  const after = setTheme(before, { payload: 'sepia' });
  expect(after, 'the state').toEqual({
    theme: 'sepia',
    size: 14,
  });
  expect(before, 'the old state').toEqual(sized(14));
});
