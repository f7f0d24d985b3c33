import {
  expect,
  requirement,
  screen,
  texts,
  user,
} from 'check';

const shown = () => texts('p')[0];

requirement('Nothing is chosen before a press', () => {
  expect(shown(), 'the text').toBe('Size: not chosen');
});

requirement('Each button reports its size', async () => {
  await user.click(screen.getByText('Large'));
  expect(shown(), 'the text').toBe('Size: large');
  await user.click(screen.getByText('Small'));
  expect(shown(), 'the text').toBe('Size: small');
});
