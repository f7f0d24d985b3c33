import {
  allow,
  errors,
  expect,
  requirement,
  screen,
  store,
  user,
} from 'check';

requirement('Only the path is copied', async () => {
  const [today, later] = store.getState().board.columns;
  const box = screen.getByLabelText('Write a model');
  await user.click(box);
  const { columns } = store.getState().board;
  expect(box.checked, 'the tick').toBe(true);
  expect(today.cards[1].done, 'the old card’s done').toBe(
    false,
  );
  expect(columns[0].cards[0], 'the other card').toBe(
    today.cards[0],
  );
  expect(columns[1], 'the other column').toBe(later);
});

const noPlugin = {
  'index.jsx': (code) => code.replace('app.use(immer());', ''),
};
allow({ teaches: ['mutated-state', 'no-state-returned'] });

requirement(
  'It fails without the plugin',
  { files: noPlugin },
  async () => {
    await user.click(screen.getByLabelText('Write a model'));
    expect(errors().join(), 'the error').toContain(
      'returned undefined',
    );
  },
);
