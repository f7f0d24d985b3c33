import {
  assert,
  expect,
  requirement,
  screen,
  text,
  warnings,
} from 'check';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import SignUp from './SignUp';

function widthIn(box) {
  const bar = box.querySelector('.track > .bar');
  assert(
    bar,
    'There is no element of class bar inside one of class track.',
  );
  return bar.style.width;
}

requirement('The four tags have no wrapper', () => {
  const tags = [
    ...document.getElementById('root').children,
  ].map((tag) => tag.localName);
  expect(tags, 'the outer tags').toEqual([
    'div',
    'p',
    'label',
    'input',
  ]);
});

requirement('The text and the field match the HTML', () => {
  expect(text(), 'the page').toContain('15 of 20 places taken');
  expect(text(), 'the page').toContain('We meet on Fridays.');
  assert(
    document.querySelector('p br'),
    'The paragraph has no line break.',
  );
  expect(
    screen.getByLabelText('Your name').maxLength,
    "the field's greatest length",
  ).toBe(30);
});

requirement('The bar and the numbers follow the props', () => {
  expect(widthIn(document), 'the width for 15 of 20').toBe(
    '75%',
  );
  const box = document.createElement('div');
  flushSync(() =>
    createRoot(box).render(<SignUp taken={2} places={8} />),
  );
  expect(widthIn(box), 'the width for 2 of 8').toBe('25%');
  expect(box.textContent, 'the text for 2 of 8').toContain(
    '2 of 8 places taken',
  );
});

requirement('React gives no warning', () => {
  const [warning] = warnings();
  assert(!warning, `React warned: ${warning}`);
});
