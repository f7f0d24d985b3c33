import {
  expect,
  requirement,
  screen,
  server,
  texts,
  user,
  waitFor,
} from 'check';

async function answers(path, start) {
  server.set({ delay: 0 });
  await user.click(screen.getByText(path));
  await waitFor(() =>
    expect(texts('pre')[0], `the answer for ${path}`).toContain(
      start,
    ),
  );
}

requirement('Only files are found', async () => {
  await answers('/', '200 <div');
  await answers('/app.js', '200 app.start');
  await answers('/users/2', '404');
});

const files = {
  'mock/site.js': (code) => code.replace('// ', ''),
};

requirement(
  'The fallback answers the rest',
  { files },
  async () => {
    await answers('/users/2', '200 <div');
    await answers('/app.js', '200 app.start');
    await answers('/users/app.js', '200 <div');
  },
);
