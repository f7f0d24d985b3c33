import {
  expect,
  requirement,
  screen,
  server,
  settled,
  text,
  user,
} from 'check';

server.set({ delay: 10 });
async function press(name) {
  await user.click(screen.getByText(name));
  await settled();
}

requirement(
  'A verified transfer shows the balance',
  async () => {
    await press('Send ¥50 to Omar');
    expect(text(), 'the page').toContain('Balance: ¥950');
  },
);

requirement('A refusal shows its reason', async () => {
  await press('Send ¥5000');
  expect(text(), 'the page').toContain('Your balance is only');
});
