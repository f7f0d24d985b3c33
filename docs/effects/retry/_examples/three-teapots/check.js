import {
  expect,
  requirement,
  screen,
  server,
  user,
} from 'check';

async function expectTeapots(count) {
  server.set({ delay: 0 });
  await user.click(screen.getByRole('button'));
  await screen.findByText(`Teapots on their way: ${count}`);
  expect(server.requests().length, 'the requests').toBe(3);
}

requirement('One press buys three', () => expectTeapots(3));

const withKey = {
  'models/orders.js': (code) => code.replace('// key', 'key'),
};

requirement('With a key, it buys one', { files: withKey }, () =>
  expectTeapots(1),
);
