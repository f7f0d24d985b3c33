import {
  assert,
  expect,
  requirement,
  screen,
  texts,
  user,
  waitFor,
} from 'check';
import { selectOpenOrder } from './openOrder';

function select(slice, pathname, search = '') {
  try {
    return selectOpenOrder({
      [slice]: { location: { pathname, search } },
    });
  } catch ({ message }) {
    assert(
      false,
      `For a state whose slice is called ${slice}, the selector threw: ${message}`,
    );
  }
}

requirement('The page names the open order', async () => {
  await user.click(screen.getByText('Track 1042'));
  await waitFor(() =>
    expect(texts('h3')[0], 'the heading').toBe(
      'Order 1042: delivery',
    ),
  );
});

for (const [version, slice] of [
  ['3', 'router'],
  ['2.4', 'routing'],
]) {
  requirement(`It reads the state of dva ${version}`, () => {
    expect(
      select(slice, '/orders/7'),
      'the result for /orders/7',
    ).toEqual({ id: 7, tab: 'items' });
    const search = '?tab=invoice&from=email';
    expect(
      select(slice, '/orders/88', search),
      `the result for /orders/88${search}`,
    ).toEqual({ id: 88, tab: 'invoice' });
    for (const path of [
      '/orders',
      '/users/7',
      '/orders/7/edit',
    ]) {
      expect(
        select(slice, path),
        `the result for ${path}`,
      ).toBe(null);
    }
  });
}
