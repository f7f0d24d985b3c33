import {
  expect,
  requirement,
  screen,
  server,
  settled,
  user,
} from 'check';

const press = (label) =>
  user.click(screen.getByRole('button', { name: label }));
const first = () => document.querySelector('li')?.value;

requirement('2 and then 3 ends on page 3', async () => {
  await screen.findByText('Mei Lin');
  await press('2');
  await press('3');
  await settled();
  expect(first(), 'the number of the first user').toBe(11);
});

requirement(
  'Page 2 still loads when it is wanted',
  async () => {
    server.answer('GET /api/users', { delay: 20 });
    await press('2');
    await settled();
    expect(first(), 'the number of the first user').toBe(6);
  },
);
