import { expect, requirement } from 'check';
import { searchAddress } from './address';

const sofia = { id: 3, name: 'Sofia Rossi' };

requirement('The address has the id and the text', () => {
  expect(searchAddress(sofia, 'cups'), 'the address').toBe(
    '/api/users/3/posts?q=cups',
  );
  expect(
    searchAddress({ id: 12, name: 'Mei Lin' }, 'tea'),
    'the address for user 12',
  ).toBe('/api/users/12/posts?q=tea');
});

requirement('The server gets the whole text', () => {
  const text = 'cups & pots #2';
  const { searchParams } = new URL(
    searchAddress(sofia, text),
    'https://shop.example',
  );
  expect(
    searchParams.get('q'),
    'the text that the server reads',
  ).toBe(text);
});
