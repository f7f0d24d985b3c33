import {
  expect,
  requirement,
  screen,
  settled,
  texts,
  user,
} from 'check';

async function followOmar() {
  await screen.findByText('Mei Lin');
  await user.click(screen.getByText('Omar'));
  await settled();
  return texts('h3')[0];
}

requirement('A new id loads again', async () => {
  expect(await followOmar(), 'the profile').toContain('Omar');
});

const emptyList = {
  'routes/Profile.jsx': (code) =>
    code.replace('[id, dispatch]', '[]'),
};

requirement(
  'With an empty list it loads once',
  { files: emptyList },
  async () => {
    expect(await followOmar(), 'the profile').toContain('Mei');
  },
);
