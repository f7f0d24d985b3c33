import {
  errors,
  expect,
  logs,
  requirement,
  screen,
  user,
  waitFor,
} from 'check';

requirement('dispatcher runs the effect', async () => {
  await user.click(screen.getByText('Only tea'));
  await screen.findByText('Clay teapot, ¥48');
  expect(logs(), 'the console').toEqual(['2 found']);
});

const misspelt = {
  'Shop.jsx': (code) => code.replace('.load(', '.laod('),
};

requirement(
  'A misspelt name is an error',
  { files: misspelt },
  async () => {
    await user.click(screen.getByText('Only tea'));
    await waitFor(() =>
      expect(errors().join(), 'the error').toContain(
        'laod is not a function',
      ),
    );
  },
);
