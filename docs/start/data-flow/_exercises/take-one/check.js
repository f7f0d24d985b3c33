import {
  expect,
  requirement,
  screen,
  texts,
  user,
} from 'check';

const press = (name) => user.click(screen.getByText(name));
const shown = () => Number(texts('h1')[0]);

requirement('Add one still works', async () => {
  await press('Add one');
  await press('Add one');
  await press('Add one');
  expect(shown(), 'the number after three presses').toBe(3);
});

requirement('Take one lowers the number by one', async () => {
  const before = shown();
  await press('Take one');
  expect(shown(), `the number after ${before}`).toBe(
    before - 1,
  );
  await press('Take one');
  expect(shown(), 'the number after a second press').toBe(
    before - 2,
  );
});
