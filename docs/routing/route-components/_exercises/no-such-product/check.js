import {
  expect,
  navigate,
  requirement,
  texts,
  waitFor,
} from 'check';

async function shows(path, heading) {
  await navigate(`/#${path}`);
  await waitFor(() =>
    expect(texts('h2')[0], `the heading at ${path}`).toBe(
      heading,
    ),
  );
}

requirement('Each address shows its product', async () => {
  await shows('/products/2', 'Clay teapot, ¥48');
  await shows('/products/5', 'Bamboo tray, ¥25');
});

requirement('An unknown id still says so', () =>
  shows('/products/1', 'No such product'),
);
