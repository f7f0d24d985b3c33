import {
  expect,
  requirement,
  screen,
  server,
  settled,
  text,
  texts,
  user,
} from 'check';

async function pressAndGet(answer) {
  server.answer('/api/flaky', { ...answer, delay: 10 });
  await user.click(screen.getByText('Get the report'));
  await settled();
}

requirement('A failure shows its own message', async () => {
  for (const message of ['The server is busy', 'No access']) {
    await pressAndGet({ status: 503, body: { message } });
    expect(texts('[role=alert]'), 'the notices').toEqual([
      message,
    ]);
  }
});

requirement('The button still works afterwards', async () => {
  await pressAndGet({ body: { message: 'Sales are up' } });
  expect(text(), 'the page').toContain('Sales are up');
});
