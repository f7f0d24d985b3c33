import {
  expect,
  requirement,
  screen,
  texts,
  user,
} from 'check';

const press = (name) => user.click(screen.getByText(name));
const expectLines = (count) =>
  expect(texts('li').length, 'the number of lines').toBe(count);

requirement('Two scans make two lines', async () => {
  await press('Scan a tea');
  await press('Scan a tea');
  expectLines(2);
});

requirement('The next customer pays once', async () => {
  await press('Next customer');
  await press('Scan a tea');
  expectLines(1);
});
