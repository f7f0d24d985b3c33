import {
  expect,
  requirement,
  screen,
  texts,
  user,
} from 'check';
import shop from './models/shop';

requirement('The page shows the cheapest first', async () => {
  await user.click(screen.getByText('Cheapest first'));
  expect(texts('li'), 'the list').toEqual([
    'Porcelain cup, ¥9',
    'Bamboo tray, ¥25',
    'Clay teapot, ¥48',
  ]);
  expect(texts('h3')[0], 'the heading').toBe('West Lake Tea');
});

requirement('The old list keeps its order', () => {
  const list = [{ price: 30 }, { price: 4 }];
  const next = shop.reducers.sortByPrice({ list }, {});
  const prices = (items) => items.map(({ price }) => price);
  expect(prices(next.list), 'the new prices').toEqual([4, 30]);
  expect(prices(list), 'the old prices').toEqual([30, 4]);
});
