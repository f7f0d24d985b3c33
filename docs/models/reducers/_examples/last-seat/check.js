import {
  errors,
  expect,
  requirement,
  screen,
  text,
  user,
} from 'check';

const book = () => user.click(screen.getByText('Book a seat'));

requirement('The third press throws', async () => {
  await book();
  await book();
  expect(errors(), 'the errors').toEqual([]);
  await book();
  expect(errors().join(), 'the error').toContain(
    'returned undefined',
  );
});

const mended = {
  'models/seats.js': (code) =>
    code.replace(/- 1;\s*}/, '$& return seats;'),
};

requirement(
  'With a return it does not',
  { files: mended },
  async () => {
    await book();
    await book();
    await book();
    expect(errors(), 'the errors').toEqual([]);
    expect(text(), 'the page').toContain('Seats left: 0');
  },
);
