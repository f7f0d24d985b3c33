import {
  expect,
  requirement,
  screen,
  settled,
  text,
  user,
} from 'check';

requirement('A vote reaches only one copy', async () => {
  await settled();
  const buttons = screen.getAllByLabelText(/recipe box/);
  await user.click(buttons[0]);
  expect(
    buttons.map((button) => text(button)),
    'the points',
  ).toEqual(['▲ 293', '▲ 292']);
});
