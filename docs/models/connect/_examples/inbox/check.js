import {
  errors,
  expect,
  requirement,
  screen,
  texts,
  user,
} from 'check';

const readAll = () =>
  user.click(screen.getByText('Mark all as read'));

requirement('The heading follows the state', async () => {
  expect(texts('h3')[0], 'the heading').toBe('Unread: 3');
  await readAll();
  expect(texts('h3')[0], 'the heading').toBe('Unread: 0');
});

const bare = {
  'Inbox.jsx': (code) =>
    code.replace('connect(mapStateToProps)(Inbox)', 'Inbox'),
};

requirement(
  'Unconnected, it gets no props',
  { files: bare },
  async () => {
    await readAll();
    expect(texts('h3')[0], 'the heading').toBe('Unread:');
    expect(errors().join(), 'the error').toContain(
      'dispatch is not a function',
    );
  },
);
