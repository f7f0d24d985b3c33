import {
  assert,
  expect,
  requirement,
  screen,
  texts,
  warnings,
} from 'check';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import Card from './Card';

requirement('Each card has its name', () => {
  expect(texts('h3'), 'the headings').toEqual([
    'Clay teapot',
    'Porcelain cup',
  ]);
});

requirement('Each price has two decimals and its class', () => {
  expect(texts('p'), 'the prices').toEqual(['¥48.00', '¥9.50']);
  expect(
    texts('p.price').length,
    'the number of paragraphs with the class price',
  ).toBe(2);
  assert(
    !warnings().some((row) => row.includes('className')),
    'In JSX, the attribute is className. React warns about class.',
  );
});

requirement('Only the cup is sold out', () => {
  expect(texts('button'), 'the buttons').toEqual([
    'Buy',
    'Sold out',
  ]);
  const [teapot, cup] = screen.getAllByRole('button');
  assert(
    !teapot.disabled,
    'The teapot is in stock, but its button is disabled.',
  );
  assert(
    cup.disabled,
    'The cup is sold out, but its button is not disabled.',
  );

  const box = document.createElement('div');
  flushSync(() =>
    createRoot(box).render(
      <Card name="Porcelain cup" price={9.5} stock={1} />,
    ),
  );
  expect(
    box.querySelector('button')?.textContent,
    'the button when one cup is back in stock',
  ).toBe('Buy');
});
