import {
  expect,
  requirement,
  screen,
  server,
  user,
} from 'check';

const button = () => screen.getByText('Load todos');

requirement(
  'The todos load, and a box can be ticked',
  async () => {
    await user.click(button());
    const box = await screen.findByLabelText('Write a model');
    await user.click(box);
    expect(box.checked, 'the tick after a click').toBe(true);
  },
);

requirement(
  'The button is disabled while loading',
  async () => {
    server.answer('GET /api/todos', { delay: 5000 });
    await user.click(button());
    expect(button().disabled, "the button's disabled").toBe(
      true,
    );
  },
);
