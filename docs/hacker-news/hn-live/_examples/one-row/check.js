import { expect, logs, requirement, screen, user } from 'check';

async function rowsDrawn() {
  const button = await screen.findByText('Send an update');
  const before = logs().length;
  await user.click(button);
  return logs().slice(before);
}

requirement('One row is drawn again', async () => {
  expect(await rowsDrawn(), 'the log').toEqual(['drawing 104']);
});

requirement(
  'Without memo, all three are',
  {
    files: {
      'Stories.jsx': (code) => code.replace('memo(Row)', 'Row'),
    },
  },
  async () => {
    expect(
      (await rowsDrawn()).length,
      'the number of rows',
    ).toBe(3);
  },
);
