import {
  allow,
  expect,
  requirement,
  screen,
  text,
  user,
} from 'check';

allow({ warns: 'Cannot read properties' });

async function expectAfterRefresh(survivor) {
  expect(text(), 'the page at first').not.toContain(
    'Unavailable',
  );
  await user.click(screen.getByText('Refresh'));
  for (const part of [survivor, 'Unavailable', 'Refresh']) {
    expect(text(), 'the page').toContain(part);
  }
}

requirement('The orders outlive the weather', () =>
  expectAfterRefresh('15 orders today'),
);

const brokenOrders = {
  'models/board.js': `export default {
    namespace: 'board',
    state: { orders: { count: 14 }, weather: { degrees: 21 } },
    reducers: { refresh: (state) => ({ ...state, orders: null }) },
  };`,
};

requirement(
  'The weather outlives the orders',
  { files: brokenOrders },
  () => expectAfterRefresh('21 °C outside'),
);
