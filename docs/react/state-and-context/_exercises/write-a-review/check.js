import {
  expect,
  requirement,
  screen,
  store,
  texts,
  user,
} from 'check';

const box = (product) => screen.getByLabelText(product);
const buttons = () => screen.getAllByText('Post');
const disabled = () =>
  buttons().map((button) => button.disabled);

requirement('Typing changes only its own form', async () => {
  await user.type(box('Clay teapot'), 'Big');
  expect(
    texts('small'),
    'the counts after typing Big in the second box',
  ).toEqual(['40 left', '37 left']);
  expect(disabled(), 'disabled on the two buttons').toEqual([
    true,
    false,
  ]);
  expect(store.actions(), 'the actions so far').toEqual([]);
});

requirement('Post sends the review to the model', async () => {
  await user.type(box('Green tea'), 'OK');
  await user.click(buttons()[1]);
  expect(store.actions(), 'the actions').toEqual([
    {
      type: 'reviews/add',
      product: 'Clay teapot',
      text: 'Big',
    },
  ]);
});

requirement('Only the posted form starts again', () => {
  expect(
    [box('Green tea').value, box('Clay teapot').value],
    'the boxes after posting the second',
  ).toEqual(['OK', '']);
  expect(texts('small'), 'the counts after posting').toEqual([
    '38 left',
    '40 left',
  ]);
  expect(disabled(), 'disabled on the two buttons').toEqual([
    false,
    true,
  ]);
});
