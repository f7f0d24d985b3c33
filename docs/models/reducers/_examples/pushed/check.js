import {
  expect,
  requirement,
  screen,
  texts,
  user,
} from 'check';

requirement('The todo appears one click late', async () => {
  await user.click(screen.getByText('Add'));
  expect(texts('label'), 'the list').toEqual(['Buy tea']);
  await user.click(screen.getByLabelText('Buy tea'));
  expect(texts('label'), 'the list').toContain('Book a room');
});

const mended = {
  'models/todos.js': (code) =>
    code.replace(
      'todos.push(payload)',
      'return [...todos, payload]',
    ),
};

requirement(
  'A copy appears at once',
  { files: mended },
  async () => {
    await user.click(screen.getByText('Add'));
    expect(texts('label'), 'the list').toContain('Book a room');
  },
);
