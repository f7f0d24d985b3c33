import {
  assert,
  expect,
  requirement,
  screen,
  server,
  settled,
  sleep,
  text,
  user,
} from 'check';

const button = () => screen.getByRole('button');
async function save() {
  await user.click(button());
  await settled();
}
server.set({ delay: 10 });

requirement('A refusal frees the button', async () => {
  await user.clear(screen.getByLabelText('Name'));
  await save();
  assert(!button().disabled, 'The button is still disabled.');
});

requirement('It shows the notice, and not "Saved"', () => {
  screen.getByRole('alert');
  expect(text(), 'the page').not.toContain('Saved');
});

requirement('The corrected name is saved', async () => {
  await user.type(screen.getByLabelText('Name'), 'Mei');
  await save();
  expect(text(), 'the page').toContain('Saved');
});

requirement('Any other failure frees it too', async () => {
  server.answer('PATCH /api/users/1', {
    status: 500,
    delay: 6500,
  });
  await user.click(button());
  await sleep(6000);
  assert(
    button().disabled,
    'The button came back before a slow server had responded.',
  );
  await settled();
  assert(
    !button().disabled,
    'After an HTTP 500, the button is still disabled.',
  );
  expect(text(), 'the page').not.toContain('Saved');
});
