import {
  expect,
  requirement,
  screen,
  texts,
  user,
} from 'check';

const numbers = (selector) =>
  texts(selector).map((label) => label.slice(0, 4));

requirement('The tick stays with order 1041', async () => {
  await user.click(screen.getByLabelText(/1041/));
  await user.click(screen.getByText('Reverse'));
  expect(numbers('label'), 'the orders').toEqual([
    '1043',
    '1042',
    '1041',
  ]);
  expect(
    numbers('label:has(:checked)'),
    'the ticked orders',
  ).toEqual(['1041']);
});
