import {
  expect,
  logs,
  requirement,
  screen,
  text,
  user,
  waitFor,
} from 'check';

async function work(label) {
  await user.click(screen.getByText(label));
  screen.getByText('Working…');
  await waitFor(() =>
    expect(text(), 'the page').not.toContain('Working…'),
  );
}

requirement('The plugin follows a success', async () => {
  await work('Load products');
  screen.getByText('Green tea');
});

requirement('It follows a failure too', async () => {
  await work('Load the report');
  expect(logs(), 'the console').toEqual([
    'shop/report failed: HTTP 500',
  ]);
});
