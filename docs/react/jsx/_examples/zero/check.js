import { expect, requirement, text } from 'check';

requirement('The zero is drawn', () => {
  expect(text(), 'the page').toBe('Inbox 0');
});

const files = {
  'index.jsx': (code) =>
    code.replace('unread &&', 'unread > 0 &&'),
};

requirement('A comparison removes it', { files }, () => {
  expect(text(), 'the page').toBe('Inbox');
});
