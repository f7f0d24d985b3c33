import {
  expect,
  requirement,
  screen,
  server,
  user,
  waitFor,
} from 'check';

// Types a slow search, then a quick one, and gives the first.
async function overtake() {
  server.answer(
    'GET /api/search',
    { delay: 5000 },
    { delay: 20 },
  );
  await user.type(screen.getByLabelText('City'), 's');
  await waitFor(() => server.requests().length === 1);
  await user.keyboard('h');
  await screen.findByText('Shanghai');
  return server.requests()[0];
}

requirement('The overtaken search is aborted', async () => {
  expect((await overtake()).outcome, 'its outcome').toBe(
    'aborted',
  );
});

requirement("A failure has the server's message", async () => {
  server.set({ failNext: true, delay: 20 });
  await user.keyboard('a');
  await screen.findByText('Something went wrong on the server');
});

const withAsync = {
  'services.js': (code) => code.replace('(q)', 'async (q)'),
};

requirement(
  'An async service loses CANCEL',
  { files: withAsync },
  async () => {
    expect((await overtake()).outcome, 'its outcome').toBe(
      'pending',
    );
  },
);
