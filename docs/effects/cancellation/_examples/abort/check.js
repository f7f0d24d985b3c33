import {
  expect,
  requirement,
  screen,
  server,
  settled,
  text,
  user,
} from 'check';

async function outcomesOfTyping() {
  await user.click(screen.getByRole('button'));
  await settled();
  return server.requests().map(({ outcome }) => outcome);
}

requirement('Four requests are aborted', async () => {
  expect(await outcomesOfTyping(), 'the requests').toEqual([
    ...Array(4).fill('aborted'),
    'answered',
  ]);
  expect(text(), 'the page').toContain('Results for “shang”');
});

const withoutAbort = {
  'models/search.js': (code) =>
    code.replace(/if \(yield.*/, ''),
};

requirement(
  'Without abort, all are answered',
  { files: withoutAbort },
  async () => {
    expect(await outcomesOfTyping(), 'the requests').toEqual(
      Array(5).fill('answered'),
    );
  },
);
