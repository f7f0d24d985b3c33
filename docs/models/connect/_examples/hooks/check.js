import {
  expect,
  logs,
  requirement,
  screen,
  texts,
  user,
} from 'check';

const readAll = () =>
  user.click(screen.getByText('Mark all as read'));

requirement('The heading follows the state', async () => {
  await readAll();
  expect(texts('h3')[0], 'the heading').toBe(
    'Support: 0 unread',
  );
});

const oneObject = {
  'Inbox.jsx': (code) =>
    code.replace(
      'const dispatch',
      `useSelector(({ inbox }) => ({ name: inbox.name }));
      console.log('drawn'); $&`,
    ),
};

requirement(
  'A new object counts as a change',
  { files: oneObject },
  async () => {
    await readAll();
    const before = logs().length;
    await readAll();
    expect(logs().length, 'the drawings').toBeGreaterThan(
      before,
    );
  },
);
