import { expect, requirement } from 'check';
import { summarise } from './summarise';

const list = [{ name: 'Kenji Sato' }, { name: 'Mei Lin' }];

requirement('It names the page and its first user', () => {
  expect(summarise({ list, page: 3 }), 'the text').toBe(
    'Page 3 starts with Kenji Sato',
  );
});

requirement('A missing page is 1', () => {
  expect(summarise({ list }), 'the text').toBe(
    'Page 1 starts with Kenji Sato',
  );
});

requirement('With no users, it says nobody', () => {
  const expected = 'Page 9 starts with nobody';
  expect(
    summarise({ list: [], page: 9 }),
    'the text for an empty list',
  ).toBe(expected);
  expect(
    summarise({ page: 9 }),
    'the text for a missing list',
  ).toBe(expected);
});

requirement('It works with no argument', () => {
  expect(summarise(), 'the text').toBe(
    'Page 1 starts with nobody',
  );
});
