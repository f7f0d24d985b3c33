import {
  address,
  expect,
  requirement,
  screen,
  server,
  settled,
  texts,
} from 'check';

async function hurry() {
  server.answer('GET /api/users/1', { delay: 600 });
  server.answer('GET /api/users/2', { delay: 10 });
  // Both in one task, so that a busy machine keeps the order.
  screen.getByText('Mei').click();
  screen.getByText('Omar').click();
  await settled();
  expect(address(), 'the address').toBe('/#/users/2');
  return texts('h3')[0];
}

requirement('The slow answer wins', async () => {
  expect(await hurry(), 'the profile').toContain('Mei');
});

const latest = {
  'models/profile.js': (code) =>
    code.replace('takeEvery', 'takeLatest'),
};

requirement(
  'With takeLatest, the last address does',
  { files: latest },
  async () => {
    expect(await hurry(), 'the profile').toContain('Omar');
  },
);
