import {
  expect,
  logs,
  requirement,
  screen,
  text,
  user,
} from 'check';

requirement('Only one row is drawn again', async () => {
  const before = logs().length;
  await user.click(screen.getAllByText('One more')[1]);
  expect(text(), 'the page').toContain('3 × Porcelain cup');
  expect(logs().slice(before), 'the new rows').toEqual([
    'drawing Porcelain cup',
  ]);
});

const asking = {
  'Row.jsx': (code) =>
    code
      .replace('add })', 'add, dispatch })')
      .replace('line.name)', 'typeof dispatch)'),
};

requirement(
  'There is no dispatch prop',
  { files: asking },
  () => {
    expect(logs()[0], 'the first row').toBe(
      'drawing undefined',
    );
  },
);
