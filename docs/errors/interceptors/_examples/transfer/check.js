import {
  expect,
  requirement,
  screen,
  server,
  text,
  user,
} from 'check';

server.set({ delay: 10 });
const press = async (name) =>
  user.click(await screen.findByText(name));
async function enter(code) {
  const box = await screen.findByLabelText('Code');
  await user.clear(box);
  await user.type(box, code);
  await press('Verify');
}

requirement('The right code sends the money', async () => {
  await press('Send ¥50 to Omar');
  await enter('1');
  await screen.findByText('That code is wrong');
  await enter('246810');
  await screen.findByText('Balance: ¥950');
  const statuses = server.requests().map((sent) => sent.status);
  expect(statuses, 'the statuses').toEqual([
    400, 400, 200, 201,
  ]);
});

requirement('Cancel lets the refusal through', async () => {
  await press('Send ¥50 to Omar');
  await press('Cancel');
  await screen.findByText(/Not sent. Enter the code/);
});

requirement('Another 400 opens no dialog', async () => {
  await press('Send ¥5000');
  await screen.findByText(/Your balance is only 950/);
  expect(text(), 'the page').not.toContain('from your phone');
});

requirement('A refused replay is not replayed', async () => {
  const body = {
    code: 'VERIFICATION_REQUIRED',
    message: 'Again',
  };
  server.answer('POST /api/transfers', {
    status: 400,
    body,
    times: 2,
  });
  await press('Send ¥50 to Omar');
  await enter('246810');
  await screen.findByText('Not sent. Again');
});
