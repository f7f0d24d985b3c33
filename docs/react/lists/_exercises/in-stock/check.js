import {
  assert,
  expect,
  requirement,
  text,
  texts,
  warnings,
} from 'check';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import Stock from './Stock';

requirement('Each product in stock has a row', () => {
  expect(texts('li'), 'the rows').toEqual([
    'Green tea: 40',
    'Clay teapot: 3',
  ]);
  expect(text(), 'the page').not.toContain('sold out');

  const box = document.createElement('div');
  const products = [{ id: 7, name: 'Tea tin', stock: 1 }];
  flushSync(() =>
    createRoot(box).render(<Stock products={products} />),
  );
  expect(box.textContent, 'the list for one tea tin').toBe(
    'Tea tin: 1',
  );
});

requirement('React gives no warning about keys', () => {
  assert(
    !warnings().some((warning) => warning.includes('key')),
    'React warned about keys. Give each row a key of its own.',
  );
});

const files = {
  'products.js': `export default [
    { id: 4, name: 'Bamboo tray', stock: 0 },
  ];`,
};

requirement(
  'With nothing in stock, it says so',
  { files },
  () => {
    expect(text(), 'the page').toContain(
      'Everything is sold out',
    );
    expect(text(), 'the page').not.toContain('Bamboo tray');
  },
);
