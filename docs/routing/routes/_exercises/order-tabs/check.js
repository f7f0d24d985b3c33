import {
  address,
  back,
  expect,
  navigate,
  requirement,
  screen,
  texts,
  user,
  waitFor,
} from 'check';

const link = (name) => screen.getByRole('link', { name });

const shows = (path, words) =>
  waitFor(() => {
    expect(address(), 'the address').toBe(`/#${path}`);
    expect(texts('p').join(', '), `the tab at ${path}`).toBe(
      words,
    );
  });

requirement('An order opens on its items', async () => {
  await navigate('/#/orders/1041');
  await shows('/orders/1041/items', 'One clay teapot');
  await navigate('/#/orders/1042');
  await shows('/orders/1042/items', 'Three tins of tea');
});

requirement(
  'Back skips the address that redirects',
  async () => {
    await navigate('/#/orders/1041/delivery');
    await navigate('/#/orders/1042');
    await shows('/orders/1042/items', 'Three tins of tea');
    await back();
    await waitFor(() =>
      expect(address(), 'the address after Back').toBe(
        '/#/orders/1041/delivery',
      ),
    );
  },
);

requirement(
  'The links stay within the open order',
  async () => {
    await navigate('/#/orders/1042/items');
    await user.click(link('Delivery'));
    await shows('/orders/1042/delivery', 'Due on Friday');
    await navigate('/#/orders/1041/delivery');
    await shows('/orders/1041/delivery', 'Left Hangzhou');
    await user.click(link('Items'));
    await shows('/orders/1041/items', 'One clay teapot');
  },
);

requirement('The link of the open tab is marked', async () => {
  for (const name of ['Delivery', 'Items']) {
    await navigate(`/#/orders/1042/${name.toLowerCase()}`);
    await waitFor(() =>
      expect(
        texts('a[aria-current=page]'),
        'the links marked as current',
      ).toEqual([name]),
    );
  }
});

requirement(
  'An unknown tab says so, under the links',
  async () => {
    await navigate('/#/orders/1042/invoice');
    await shows('/orders/1042/invoice', 'No such tab');
    link('Items');
  },
);
