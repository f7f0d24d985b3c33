import {
  expect,
  requirement,
  screen,
  server,
  store,
  text,
  user,
} from 'check';

const loadAs = (name) =>
  user.click(screen.getByText(`Load as ${name}`));

async function pressTwice() {
  server.set({ delay: 5000 });
  await loadAs('Mei');
  await loadAs('Mei');
}

requirement('Each request puts three actions', async () => {
  server.set({ delay: 20 });
  await loadAs('Mei');
  await screen.findByText('3 open tickets');
  await loadAs('Omar');
  await screen.findByRole('alert');
  expect(
    store.actions().map(({ type }) => type),
    'the actions',
  ).toEqual([
    'REPORT_REQUEST',
    'REPORT_SUCCESS',
    'REPORT_DONE',
    'REPORT_REQUEST',
    'REPORT_FAILURE',
    'REPORT_DONE',
  ]);
});

requirement('A cancelled run leaves loading on', async () => {
  await pressTwice();
  expect(text(), 'the page').toContain('Loading…');
});

const unguarded = {
  'track.js': (code) =>
    code.replace('if (!(yield cancelled()))', ''),
};

requirement(
  'Without the if, it ends too soon',
  { files: unguarded },
  async () => {
    await pressTwice();
    expect(text(), 'the page').not.toContain('Loading…');
  },
);
