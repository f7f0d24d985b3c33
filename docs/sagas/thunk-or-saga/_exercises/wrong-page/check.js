import {
  expect,
  requirement,
  screen,
  server,
  settled,
  sleep,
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

requirement('It works whichever page is slow', async () => {
  server.answer(
    'GET /api/users',
    { delay: 6500 },
    { delay: 20 },
  );
  await press('3');
  await sleep(1500);
  await press('2');
  await sleep(5000);
  await settled();
  expect(
    first(),
    'the first user after a slow 3 and then 2',
  ).toBe(6);
});
