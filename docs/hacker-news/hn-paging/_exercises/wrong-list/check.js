import {
  assert,
  expect,
  navigate,
  requirement,
  screen,
  server,
  settled,
  sleep,
  texts,
  waitFor,
} from 'check';

const first = () => texts('h2 a')[0] ?? '';

const NEVER = { delay: 60000 };

async function open(path) {
  await navigate(`/#${path}`);
  await sleep(20); // dva tells subscriptions a moment later.
}

requirement(
  'A late answer does not replace the open list',
  async () => {
    server.set({ delay: 10 });
    await settled();
    server.answer('GET /api/hn/stories/new', { delay: 400 });
    await open('/new');
    await open('/ask');
    await settled();
    expect(first(), 'the first story under Ask').toContain(
      'Which technical book',
    );
  },
);

requirement(
  'A list seen before shows without waiting',
  async () => {
    server.answer('GET /api/hn/stories/top', NEVER);
    await open('/top');
    await waitFor(() =>
      expect(first(), 'the first story under Top').toContain(
        'The lighthouse keeper',
      ),
    );
  },
);

requirement(
  'A new page shows grey rows while it loads',
  async () => {
    server.answer('GET /api/hn/stories/top', NEVER);
    await open('/top/2');
    await waitFor(() =>
      expect(
        texts('h2 a').length,
        'the number of stories before page 2 arrives',
      ).toBe(0),
    );
    assert(
      screen.queryByLabelText('Loading'),
      'Expected the grey rows of Placeholder before page 2 arrives.',
    );
  },
);
