import {
  expect,
  requirement,
  screen,
  server,
  user,
} from 'check';

requirement(
  'The first run to end lowers the flag',
  async () => {
    server.answer('POST /api/reports/yearly', { delay: 60000 });
    await user.click(screen.getByText('Build both'));
    await screen.findByText('Ready: weekly');
    await screen.findByText('Nothing is being built');
    expect(
      server.requests()[0].outcome,
      'the yearly request',
    ).toBe('pending');
  },
);
