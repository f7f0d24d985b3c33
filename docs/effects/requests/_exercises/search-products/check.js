import {
  createApp,
  expect,
  requirement,
  screen,
  server,
  settled,
  store,
  texts,
  user,
  waitFor,
} from 'check';
import products from './models/products';

requirement('A search for tea lists two products', async () => {
  await user.type(screen.getByRole('textbox'), 'tea');
  await user.click(screen.getByText('Search'));
  await waitFor(() =>
    expect(texts('li'), 'the list').toEqual([
      'Green tea, ¥12',
      'Clay teapot, ¥48',
    ]),
  );
});

requirement('The words arrive as they were typed', async () => {
  const words = 'cup & saucer #2';
  await store.dispatch({ type: 'products/search', words });
  const sent = server.requests('GET /api/products').at(-1);
  expect(sent?.query.q, 'the q that the server got').toBe(
    words,
  );
});

requirement('A failed request is not saved', async () => {
  const app = await createApp(products);
  server.answer('GET /api/products', { status: 500, delay: 0 });
  app
    .dispatch({ type: 'products/search', words: 'tea' })
    .catch(() => {});
  await settled();
  expect(app.getState().products, 'the products').toEqual([]);
});
