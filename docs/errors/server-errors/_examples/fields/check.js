import {
  expect,
  requirement,
  screen,
  server,
  settled,
  user,
  within,
} from 'check';

server.set({ delay: 10 });
async function expectRefusal(status, label) {
  await user.click(screen.getByText('Add'));
  await settled();
  expect(server.requests().at(-1).status, 'the status').toBe(
    status,
  );
  within(screen.getByLabelText(label).parentElement).getByRole(
    'alert',
  );
}

requirement('No name: a message under the name', () =>
  expectRefusal(422, 'Name'),
);

requirement(
  'A taken address: one under the email',
  async () => {
    await user.type(screen.getByLabelText('Name'), 'Ada');
    await expectRefusal(409, 'Email');
  },
);
