import { expect, requirement, screen } from 'check';

const weights = () =>
  screen
    .getAllByRole('button')
    .map((button) => getComputedStyle(button).fontWeight);
const edit = (from, to) => ({
  files: { 'Checkout.css': (code) => code.replace(from, to) },
});

requirement('Only the inner button changes', () => {
  expect(weights(), 'the weights').toEqual(['400', '700']);
});

requirement(
  'Without .actions, both do',
  edit('.actions', ''),
  () => {
    expect(weights(), 'the weights').toEqual(['700', '700']);
  },
);

requirement(
  'Without :global, neither does',
  edit(':global(.ui-button)', '.ui-button'),
  () => {
    expect(weights(), 'the weights').toEqual(['400', '400']);
  },
);
