import {
  expect,
  requirement,
  screen,
  texts,
  user,
} from 'check';

requirement(
  'The slow list lands under the wrong heading',
  async () => {
    await user.click(screen.getByText('New'));
    await user.click(screen.getByText('Ask'));
    await screen.findByText(/Which technical book/);
    await screen.findByText(/Designing forms/);
    expect(texts('h3'), 'the heading').toEqual(['ask']);
  },
);
