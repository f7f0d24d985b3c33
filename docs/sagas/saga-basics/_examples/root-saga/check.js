import {
  expect,
  requirement,
  screen,
  server,
  settled,
  text,
  user,
  waitFor,
} from 'check';

async function failALikeAndRefresh() {
  const [like] = await screen.findAllByText(/^Like/);
  server.set({ failNext: true });
  await user.click(like);
  await settled();
  await user.click(screen.getByText('Refresh'));
  await settled();
}

requirement('Both watchers run', async () => {
  const [like] = await screen.findAllByText(/^Like/);
  await user.click(like);
  await waitFor(() =>
    expect(text(like), 'the button').toBe('Like (13)'),
  );
});

requirement('A failed like stops Refresh too', async () => {
  await failALikeAndRefresh();
  expect(text(), 'the page').toContain('Loading…');
});

const caught = {
  'sagas.js': (code) =>
    code.replace(
      /const post = [^]*?post }\);/,
      'try { $& } catch {}',
    ),
};

requirement(
  'With a catch, the app survives',
  { files: caught },
  async () => {
    await failALikeAndRefresh();
    expect(text(), 'the page').not.toContain('Loading…');
  },
);
