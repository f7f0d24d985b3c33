import {
  expect,
  requirement,
  screen,
  texts,
  user,
} from 'check';

const expectAt = (subject) =>
  expect(texts('mark'), 'the selection').toEqual([subject]);
const reply = () =>
  user.type(screen.getByRole('textbox'), 'jam');

requirement('j and k move, but not in the box', async () => {
  await user.keyboard('jjk');
  expectAt('Lunch on Friday');
  await reply();
  expectAt('Lunch on Friday');
});

const unguarded = {
  'models/inbox.js': (code) => code.replace(/.*closest.*/, ''),
};

requirement(
  'Without the test, typing moves',
  { files: unguarded },
  async () => {
    await reply();
    expectAt('Lunch on Friday');
  },
);
