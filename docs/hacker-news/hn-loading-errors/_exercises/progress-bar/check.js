import {
  expect,
  navigate,
  requirement,
  server,
  settled,
  sleep,
  texts,
  waitFor,
} from 'check';

const bars = () =>
  document.querySelectorAll('[role="progressbar"]').length;

async function openSlowly(path) {
  server.set({ delay: 60000 });
  await navigate(`/#${path}`);
  await waitFor(() =>
    expect(
      bars(),
      `the number of bars while ${path} loads`,
    ).toBe(1),
  );
  await sleep(5000);
  expect(
    bars(),
    `the number of bars while ${path} is still loading`,
  ).toBe(1);
}

requirement(
  'There is no bar once the page has loaded',
  async () => {
    await settled();
    expect(bars(), 'the number of bars').toBe(0);
    expect(texts('h2 a').length, 'the number of stories').toBe(
      10,
    );
  },
);

requirement(
  'A refresh shows the bar and keeps the stories',
  async () => {
    await openSlowly('/top/1');
    expect(
      texts('h2 a').length,
      'the number of stories during the refresh',
    ).toBe(10);
  },
);

requirement(
  'Other pages show the bar too',
  { network: { delay: 10 } },
  async () => {
    await settled();
    await openSlowly('/user/tealeaf');
  },
);
