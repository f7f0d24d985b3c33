import {
  expect,
  requirement,
  screen,
  texts,
  user,
} from 'check';

const press = (name) => user.click(screen.getByText(name));

requirement('The next user starts with no drafts', async () => {
  await press('Save a draft');
  await press('Save a draft');
  await press('Switch user');
  expect(texts('h2')[0], 'the heading').toBe(
    'Drafts of Omar: 0',
  );
});

requirement(
  'The model still works, and clears again',
  async () => {
    await press('Save a draft');
    expect(texts('h2')[0], 'the heading').toBe(
      'Drafts of Omar: 1',
    );
    await press('Switch user');
    expect(texts('h2')[0], 'the heading').toBe(
      'Drafts of Mei: 0',
    );
  },
);
