import createLoading from 'dva-loading';
import {
  allow,
  expect,
  requirement,
  screen,
  server,
  settled,
  store,
  texts,
  user,
} from 'check';

allow({ warns: 'HTTP 500' });

const disabled = () => texts('button:disabled');
const flags = () => store.getState().loading;

requirement('Each button has its own flag', async () => {
  server.answer('PATCH /api/products/1', { delay: 50 });
  server.answer('GET /api/products/1', { delay: 900 });
  store.dispatch({ type: 'shop/refresh' });
  const ordered = store.dispatch({ type: 'shop/order' });
  expect(flags().effects['shop/order'], 'the flag').toBe(true);
  await ordered;
  expect(disabled(), 'the disabled buttons').toEqual([
    'Refresh',
  ]);
  expect(texts('progress').length, 'progress bars').toBe(1);
  await screen.findByText('Ready');
});

requirement('Like raises no flag', async () => {
  server.answer('PATCH /api/products/1', { delay: 0 });
  const liked = store.dispatch({ type: 'shop/like' });
  expect(flags().global, 'the global flag').toBe(false);
  await liked;
  screen.getByText('Liked');
});

requirement('only cannot be used with except', () => {
  const both = { only: ['shop/order'], except: ['shop/like'] };
  expect(() => createLoading(both), 'createLoading').toThrow(
    'ambiguous',
  );
});

async function failToRefresh() {
  server.answer('GET /api/products/1', {
    status: 500,
    delay: 0,
  });
  await user.click(screen.getByText('Refresh'));
  await settled();
}

requirement('A failure lowers the flag', async () => {
  await failToRefresh();
  expect(disabled(), 'the disabled buttons').toEqual([]);
});

const withoutHook = {
  'index.jsx': (code) =>
    code.replace(/dva\(\{[^]*?\n\}\)/, 'dva()'),
};
allow({ teaches: 'effects-stopped', warns: 'uncaught' });

requirement(
  'With no hook, it stays up',
  { files: withoutHook },
  async () => {
    await failToRefresh();
    expect(disabled(), 'the disabled buttons').toEqual([
      'Refresh',
    ]);
  },
);
