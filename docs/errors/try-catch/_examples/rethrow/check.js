import {
  expect,
  requirement,
  screen,
  server,
  settled,
  texts,
  user,
} from 'check';

async function lookUp(id) {
  await user.click(screen.getByText(`Look up user ${id}`));
  await settled();
  return texts('output, [role=alert]').filter(Boolean);
}

requirement('A 404 stays in the effect', async () => {
  expect(await lookUp(99), 'the page').toEqual([
    'No such user',
  ]);
});

requirement('A 500 goes to the hook', async () => {
  server.set({ failNext: true });
  expect(await lookUp(2), 'the page').toEqual([
    'Something went wrong on the server',
  ]);
});

const catchAll = {
  'models/lookup.js': (code) =>
    code.replace(/if \(error.*/, ''),
};

requirement(
  'Without the throw, the page lies',
  { files: catchAll },
  async () => {
    server.set({ failNext: true });
    expect(await lookUp(2), 'the page').toEqual([
      'No such user',
    ]);
  },
);
