import {
  expect,
  requirement,
  screen,
  store,
  texts,
  user,
} from 'check';

requirement('A click dispatches count/add', async () => {
  await user.click(screen.getByText('Add one'));
  expect(texts('h1')[0], 'the number').toBe('1');
  expect(store.actions(), 'the actions').toEqual([
    { type: 'count/add' },
  ]);
});

const byTen = {
  'models/count.js': (code) => code.replace('+ 1', '+ 10'),
};

requirement('The edit adds ten', { files: byTen }, async () => {
  await user.click(screen.getByText('Add one'));
  expect(texts('h1')[0], 'the number').toBe('10');
});
