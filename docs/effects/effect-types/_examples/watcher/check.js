import {
  expect,
  requirement,
  screen,
  server,
  settled,
  store,
  text,
  user,
} from 'check';

async function press(times, answer) {
  server.answer('POST /api/payments', { delay: 0, ...answer });
  for (let count = 0; count < times; count += 1) {
    store.dispatch({ type: 'payment/press' });
  }
  await settled();
}

requirement('Three quick presses pay once', async () => {
  await press(3);
  expect(text(), 'the page').toContain('3. Payments: 1');
});

requirement('It pays again, even after a failure', async () => {
  await press(1, { status: 500 });
  await user.click(screen.getByText('Pay'));
  await screen.findByText('Presses: 5. Payments: 2.');
});

const rethrowing = {
  'index.jsx': (code) =>
    code.replace('dva()', 'dva({ onError() {} })'),
  'models/payment.js': (code) =>
    code.replace(/console\.log.*/, 'throw error;'),
};

requirement(
  'An error that escapes ends the watcher',
  { files: rethrowing },
  async () => {
    await press(1, { status: 500 });
    await press(1);
    expect(server.requests().length, 'the requests').toBe(1);
  },
);
