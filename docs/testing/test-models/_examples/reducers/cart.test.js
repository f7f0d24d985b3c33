import cart from './models/cart';

const { add, remove } = cart.reducers;
const tea = { id: 1, name: 'Green tea' };
const pot = { id: 2, name: 'Clay teapot' };

test('add puts the item last', () => {
  expect(add([tea], { item: pot })).toEqual([tea, pot]);
});

test('add leaves the old state alone', () => {
  const before = [tea];
  add(before, { item: pot });
  expect(before).toEqual([tea]);
});

test('remove keeps the other items', () => {
  expect(remove([tea, pot], { id: 1 })).toEqual([pot]);
});
