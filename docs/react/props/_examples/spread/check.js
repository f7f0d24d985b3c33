import { expect, requirement, screen } from 'check';

requirement('The other props reach the input', () => {
  screen.getByPlaceholderText('Mei Lin');
  const pin = screen.getByLabelText('PIN');
  expect([pin.type, pin.maxLength], 'the PIN').toEqual([
    'password',
    4,
  ]);
});

const files = {
  'index.jsx': (code) =>
    code.replace(
      'type="text" {...rest}',
      '{...rest} type="text"',
    ),
};

requirement('The later prop wins', { files }, () => {
  expect(screen.getByLabelText('PIN').type, 'the type').toBe(
    'text',
  );
});
