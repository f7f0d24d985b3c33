import {
  expect,
  requirement,
  screen,
  texts,
  user,
} from 'check';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import Shop from './Shop';

requirement('The prices follow the button', async () => {
  expect(texts('b'), 'the prices at first').toEqual([
    '¥16',
    '¥48',
  ]);
  await user.click(screen.getByText('Switch currency'));
  expect(texts('b'), 'the prices after a press').toEqual([
    '€2',
    '€6',
  ]);
  await user.click(screen.getByText('Switch currency'));
  expect(texts('b'), 'the prices after two presses').toEqual([
    '¥16',
    '¥48',
  ]);
});

const files = {
  'Catalogue.jsx': `
    import Price from './Price';
    export default () => <Price yuan={80} />;`,
};

requirement(
  'It works with another catalogue',
  { files },
  async () => {
    await user.click(screen.getByText('Switch currency'));
    expect(texts('b'), 'the price of ¥80').toEqual(['€10']);
  },
);

requirement('Each shop has its own currency', () => {
  const box = document.createElement('div');
  flushSync(() =>
    createRoot(box).render(
      <>
        <Shop />
        <Shop />
      </>,
    ),
  );
  for (const button of box.querySelectorAll('button')) {
    flushSync(() => button.click());
  }
  expect(
    [...box.querySelectorAll('b')].map(
      (price) => price.textContent,
    ),
    'the prices of two shops after one press in each',
  ).toEqual(['€2', '€6', '€2', '€6']);
});
