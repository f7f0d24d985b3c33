import { expect, logs, requirement, screen, user } from 'check';

async function linesBeforeAndAfter() {
  const before = logs().length;
  await user.click(screen.getByRole('button'));
  return [before, logs().length];
}

requirement('It runs during the render', async () => {
  expect(await linesBeforeAndAfter(), 'the lines').toEqual([
    1, 1,
  ]);
});

const files = {
  'index.jsx': (code) =>
    code.replace('{remove(7)}', '{() => remove(7)}'),
};

requirement(
  'A function waits for the press',
  { files },
  async () => {
    expect(await linesBeforeAndAfter(), 'the lines').toEqual([
      0, 1,
    ]);
  },
);
