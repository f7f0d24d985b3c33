import { expect, requirement, screen, user } from 'check';

requirement('One card is ticked in both columns', async () => {
  const boxes = screen.getAllByLabelText('Write a model');
  await user.click(boxes[0]);
  const ticks = boxes.map((box) => box.checked);
  expect(ticks, 'the ticks').toEqual([true, true]);
});
