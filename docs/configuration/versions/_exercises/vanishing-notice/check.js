import { expect, requirement, store, waitFor } from 'check';

const notice = () => store.getState().notice;

requirement('The notice stays a while, then goes', async () => {
  for (const text of ['Link copied', 'Saved']) {
    const start = performance.now();
    store.dispatch({ type: 'notice/flash', text });
    expect(notice(), 'the notice').toBe(text);
    await waitFor(() =>
      expect(notice(), 'the notice afterwards').toBe(''),
    );
    const shown = Math.round(performance.now() - start);
    expect(shown, 'the milliseconds shown').toBeGreaterThan(
      450,
    );
    expect(shown, 'the milliseconds shown').toBeLessThan(600);
  }
});
