import { dispatcher } from '@opcjs/zoro';
import { expect, requirement, texts, waitFor } from 'check';

requirement('The slowest answer wins', async () => {
  const { search } = dispatcher.cities;
  await Promise.all([search('s'), search('shang')]);
  await waitFor(() =>
    expect(texts('p'), 'the heading').toEqual([
      'Results for “s”',
    ]),
  );
});
