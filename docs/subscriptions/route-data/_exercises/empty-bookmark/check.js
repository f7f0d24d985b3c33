import {
  expect,
  navigate,
  requirement,
  screen,
  server,
  settled,
  texts,
  user,
} from 'check';

server.set({ delay: 10 });
async function requestsAfter(link) {
  const before = server.requests().length;
  await user.click(screen.getByText(link));
  await settled();
  return server.requests().length - before;
}

requirement('The bookmark shows the products', async () => {
  await settled();
  expect(texts('li').length, 'the number of products').toBe(4);
});

requirement('Home loads nothing', async () => {
  const sent = await requestsAfter('Home');
  expect(sent, 'the number of requests').toBe(0);
});

requirement('The link loads them once', async () => {
  const sent = await requestsAfter('Products');
  expect(sent, 'the number of requests').toBe(1);
});

requirement('So does the address bar', async () => {
  await requestsAfter('Home');
  const before = server.requests().length;
  await navigate('/#/products');
  await settled();
  expect(
    server.requests().length - before,
    'the number of requests',
  ).toBe(1);
});
