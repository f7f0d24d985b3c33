import { expect, requirement, screen } from 'check';

requirement('The attributes reach the page', async () => {
  const input = await screen.findByLabelText('Coupon code');
  expect(input.maxLength, 'the limit').toBe(6);
  expect(input.style.width, 'the width').toBe('9em');
  const note = getComputedStyle(screen.getByText(/6 letters/));
  expect(note.fontStyle, 'the style of the note').toBe(
    'italic',
  );
});
