import {
  allow,
  expect,
  requirement,
  screen,
  server,
  settled,
  store,
  text,
  user,
  waitFor,
  warnings,
} from 'check';

allow({ warns: 'HTTP 500' });

const seconds = () => store.getState().report.seconds;
const button = () => screen.getByRole('button');

async function build(answer) {
  server.answer('GET /api/slow', answer);
  await user.click(button());
}

requirement('The clock runs until the answer', async () => {
  await build({ delay: 700 });
  await settled();
  expect(seconds(), 'the time').toBeGreaterThan(0);
  expect(text(), 'the page').toContain('Sorry for the wait');
  expect(button().disabled, 'being disabled').toBe(false);
});

requirement('A failure cancels the fork too', async () => {
  await build({ status: 500, delay: 0 });
  await settled();
  expect(warnings(), 'the console').toContain('HTTP 500');
  expect(button().disabled, 'being disabled').toBe(false);
});

const withoutCancel = {
  'models/report.js': (code) =>
    code.replace('yield cancel(clock);', ''),
};

requirement(
  'Without cancel, the effect never ends',
  { files: withoutCancel },
  async () => {
    await build({ delay: 0 });
    await screen.findByText('Sorry for the wait');
    const before = seconds();
    await waitFor(() =>
      expect(seconds(), 'the time').toBeGreaterThan(before),
    );
    expect(button().disabled, 'being disabled').toBe(true);
  },
);
