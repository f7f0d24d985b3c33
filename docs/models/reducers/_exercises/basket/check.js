import { expect, requirement } from 'check';
import basket from './models/basket';

const cup = { id: 4, name: 'Cup' };
const tray = { id: 3, name: 'Tray' };
const makeLines = () => [
  { ...cup, count: 2 },
  { ...tray, count: 1 },
];
const reduce = (name, payload, lines = makeLines()) =>
  basket.reducers[name](lines, { payload });

requirement('A new product goes at the end', () => {
  const pot = { id: 2, name: 'Teapot' };
  expect(reduce('add', pot), 'the basket').toEqual([
    ...makeLines(),
    { ...pot, count: 1 },
  ]);
});

requirement('A second one raises the count', () => {
  expect(reduce('add', cup), 'the basket').toEqual([
    { ...cup, count: 3 },
    { ...tray, count: 1 },
  ]);
});

requirement('Remove takes out one line', () => {
  expect(reduce('remove', 4), 'the basket').toEqual([
    { ...tray, count: 1 },
  ]);
  expect(
    reduce('remove', 9),
    'the basket after removing an unknown id',
  ).toEqual(makeLines());
});

requirement('The old state is left alone', () => {
  const lines = makeLines();
  reduce('add', cup, lines);
  reduce('add', { id: 2, name: 'Teapot' }, lines);
  reduce('remove', 3, lines);
  expect(lines, 'the old basket').toEqual(makeLines());
});
