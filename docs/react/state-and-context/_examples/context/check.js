import { expect, requirement, screen, text, user } from 'check';

requirement('The value passes the footer', async () => {
  await user.click(screen.getByText('Français'));
  screen.getByText('Payer');
});

const files = {
  'index.jsx': (code) => code.replace('<Shop />', '<Footer />'),
};

requirement(
  'With no provider, it is the default',
  { files },
  () => {
    expect(text(), 'the button').toBe('Pay');
  },
);
