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
  warnings,
} from 'check';

allow({ warns: 'HTTP 500' });

const button = () => screen.getByRole('button');

async function failOnce() {
  server.answer('GET /api/balance', { status: 500, delay: 0 });
  await user.click(button());
  await settled();
}

requirement('The flag is up for the request', async () => {
  const done = store.dispatch({ type: 'wallet/load' });
  expect(store.getState().wallet.loading, 'the flag').toBe(
    true,
  );
  await done;
  expect(text(), 'the page').toMatch(/1000.*Check balance/);
});

requirement('A failure leaves it up', async () => {
  await failOnce();
  expect(text(button()), 'the button').toBe('Checking…');
  expect(button().disabled, 'its being disabled').toBe(true);
});

const withFinally = {
  'models/wallet.js': (code) =>
    code
      .replace('const { balance }', 'try { $&')
      .replace(
        "yield put({ type: 'ended' });",
        '} finally { $& }',
      ),
};

requirement(
  'With finally, the button comes back',
  { files: withFinally },
  async () => {
    await failOnce();
    expect(warnings(), 'the console').toContain('HTTP 500');
    expect(text(button()), 'the button').toBe('Check balance');
  },
);
