import {
  expect,
  requirement,
  screen,
  texts,
  user,
} from 'check';

requirement('The heading and the button agree', async () => {
  for (const count of [1, 2]) {
    await user.click(screen.getByRole('button'));
    expect(texts('h3')[0], 'the heading').toBe(
      `Cups in the basket: ${count}`,
    );
    expect(texts('button')[0], 'the button').toBe(
      `Add a cup (${count})`,
    );
  }
});
