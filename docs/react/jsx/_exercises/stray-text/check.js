import { expect, requirement, text } from 'check';

requirement('With no discount, only the total shows', () => {
  expect(text(), 'the receipt').toBe('Total: ¥48');
});

const files = {
  'index.jsx': `
    import { createRoot } from 'react-dom/client';
    import Receipt from './Receipt';
    createRoot(document.getElementById('root'))
      .render(<Receipt total={43} discount={5} />);`,
};

requirement('A discount still has its line', { files }, () => {
  expect(text(), 'the receipt').toBe('Total: ¥43 You saved ¥5');
});
