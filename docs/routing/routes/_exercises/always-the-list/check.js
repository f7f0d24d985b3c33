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
    expect(
      texts('h2').join(', '),
      `the heading at ${path}`,
    ).toBe(heading),
  );
}

requirement('An order has its own page', async () => {
  await shows('/orders/1042', 'No. 1042');
  await shows('/orders/7', 'No. 7');
});

requirement('So does a new order', () =>
  shows('/orders/new', 'Take an order'),
);

requirement('The list is still there', () =>
  shows('/orders', 'All orders'),
);
