import { expect, logs, requirement, screen, user } from 'check';

const rows = (pattern) =>
  logs().filter((row) => pattern.test(row));
const write = () =>
  user.type(screen.getByLabelText('Gift note'), 'Hi');

requirement(
  'An action is printed between two states',
  async () => {
    await user.click(screen.getByText('Add green tea'));
    expect(logs().join(' '), 'the console').toMatch(
      /prev state.*tins: 0.*order\/add.*next state.*tins: 1/,
    );
  },
);

requirement('Typing prints nothing', async () => {
  await write();
  expect(rows(/order\/write/), 'the rows').toEqual([]);
});

const unfiltered = {
  'index.jsx': (code) => code.replace(/predicate.*/, ''),
};

requirement(
  'Without predicate, each key prints',
  { files: unfiltered },
  async () => {
    await write();
    expect(rows(/next state/).length, 'the entries').toBe(2);
  },
);
