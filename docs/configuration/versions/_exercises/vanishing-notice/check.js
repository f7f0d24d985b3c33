import { expect, requirement, store, waitFor } from 'check';

const notice = () => store.getState().notice;

requirement('The notice stays a while, then goes', async () => {
  const start = performance.now();
  store.dispatch({ type: 'notice/flash', text: 'Link copied' });
  expect(notice(), 'the notice').toBe('Link copied');
  await waitFor(() =>
    expect(notice(), 'the notice afterwards').toBe(''),
  );
  expect(
    performance.now() - start,
    'the milliseconds shown',
  ).toBeGreaterThan(450);
});
