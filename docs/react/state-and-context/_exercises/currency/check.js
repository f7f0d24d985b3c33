import {
  expect,
  requirement,
  screen,
  texts,
  user,
} from 'check';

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
