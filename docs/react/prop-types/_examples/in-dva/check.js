import { expect, requirement, screen, text, user } from 'check';

requirement('connect supplies the other props', async () => {
  await user.click(screen.getByText('Sell one'));
  expect(text(), 'the page').toContain('Clay teapot: 2');
});
