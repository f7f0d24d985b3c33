import { dispatcher } from '@opcjs/zoro';
import {
  expect,
  requirement,
  server,
  settled,
  sleep,
  texts,
} from 'check';

async function overlap(first, second) {
  for (const { q, delay } of [first, second]) {
    server.answer(`GET /api/search?q=${q}`, { delay });
    // A run may reject if it aborts its request.
    dispatcher.cities.search(q).catch(() => {});
    await sleep(20);
    expect(
      server.requests().at(-1)?.query.q,
      'the text searched for just after a key press',
    ).toBe(q);
  }
  await sleep(first.delay);
  await settled();
  expect(texts('p'), 'the line above the list').toEqual([
    `Results for “${second.q}”`,
  ]);
}

requirement('A late answer to an old search is ignored', () =>
  overlap({ q: 's', delay: 600 }, { q: 'shang', delay: 50 }),
);

requirement('Answers that come in order still work', () =>
  overlap({ q: 'p', delay: 100 }, { q: 'paris', delay: 300 }),
);

requirement('Deleting letters searches again', () =>
  overlap({ q: 'berli', delay: 6500 }, { q: 'be', delay: 50 }),
);
