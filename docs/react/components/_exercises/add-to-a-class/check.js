import {
  assert,
  expect,
  requirement,
  screen,
  texts,
  user,
} from 'check';
import Shelf from './Shelf';

const press = (label, shelf) =>
  user.click(screen.getAllByText(label)[shelf]);
const count = (shelf) =>
  Number(texts('h3')[shelf].split(': ')[1]);

requirement('Shelf is still a class', () => {
  assert(
    Shelf.prototype?.render,
    'Keep Shelf a class, with a render method.',
  );
});

requirement('At first, Undo changes nothing', async () => {
  await press('Undo', 0);
  expect(count(0), 'the count of tea').toBe(0);
});

requirement('Each shelf adds its own size of box', async () => {
  await press('Add one', 0);
  await press('Add a box', 0);
  await press('Add a box', 1);
  expect(
    texts('h3'),
    'the headings after one tea and a box of each',
  ).toEqual(['Green tea: 13', 'Porcelain cup: 6']);
});

requirement('Undo takes back a box, once', async () => {
  await press('Undo', 0);
  expect(count(0), 'the tea after Undo').toBe(1);
  await press('Undo', 0);
  expect(count(0), 'the tea after a second Undo').toBe(1);
});

requirement('Undo takes back a single item', async () => {
  const before = count(1);
  await press('Add one', 1);
  await press('Undo', 1);
  expect(count(1), 'the cups after Add one and Undo').toBe(
    before,
  );
});
