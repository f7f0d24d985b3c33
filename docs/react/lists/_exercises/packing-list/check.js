import {
  assert,
  expect,
  requirement,
  screen,
  text,
  texts,
  user,
  warnings,
} from 'check';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import Parcels from './Parcels';

const ticked = (box) =>
  [...box.querySelectorAll('li:has(:checked)')].map((row) =>
    row.textContent.trim(),
  );

requirement('Each parcel lists its own items', () => {
  expect(texts('section h3'), 'the headings').toEqual([
    'Mei Lin',
    'Omar Haddad',
    'Mei Lin',
  ]);
  const lists = [
    ...document.querySelectorAll('section ul'),
  ].map((list) => [...list.children].map((row) => text(row)));
  expect(lists, 'the lists').toEqual([
    ['Green tea', 'Clay teapot'],
    ['Porcelain cup', 'Green tea'],
    ['Bamboo tray'],
  ]);
});

requirement('Ticks stay when a parcel is sent', async () => {
  await user.click(screen.getAllByLabelText('Green tea')[0]);
  await user.click(screen.getByLabelText('Bamboo tray'));
  await user.click(screen.getByText('Send the first parcel'));
  expect(
    ticked(document),
    'the ticks after ticking the first tea and the tray, and sending',
  ).toEqual(['Bamboo tray']);
});

requirement('Ticks stay when an item is cancelled', () => {
  const box = document.createElement('div');
  const root = createRoot(box);
  const draw = (items) => {
    const parcel = { id: 1044, customer: 'Sofia Rossi', items };
    flushSync(() =>
      root.render(<Parcels parcels={[parcel]} />),
    );
  };
  const items = [
    { code: 'tin', name: 'Tea tin' },
    { code: 'jug', name: 'Glass jug' },
    { code: 'mat', name: 'Cork mat' },
  ];
  draw(items);
  const boxes = box.querySelectorAll('input');
  expect(
    boxes.length,
    'the number of checkboxes for three items',
  ).toBe(3);
  boxes[1].checked = true;
  draw(items.slice(1));
  expect(
    ticked(box),
    'the ticks after the item above the ticked jug is cancelled',
  ).toEqual(['Glass jug']);
});

requirement('React gives no warning about keys', () => {
  assert(
    !warnings().some((warning) => warning.includes('key')),
    'React warned about keys. Each section and each Item needs one that is unique in its array.',
  );
});
