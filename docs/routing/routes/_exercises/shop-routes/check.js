import {
  address,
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

requirement('The home page is the list', async () => {
  await shows('/', 'Products');
  expect(address(), 'the address').toBe('/#/products');
});

requirement('Each product has a page', async () => {
  await shows('/products/2', 'Clay teapot');
  await shows('/products/1', 'Green tea');
});

requirement('Any other address is not found', async () => {
  await shows('/products/2/reviews', 'Page not found');
  await shows('/careers', 'Page not found');
  expect(address(), 'the address').toBe('/#/careers');
});
