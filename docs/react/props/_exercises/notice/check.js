import {
  assert,
  expect,
  requirement,
  screen,
  texts,
  user,
} from 'check';

requirement('The heading is the title, or Note', () => {
  expect(texts('h3'), 'the headings').toEqual([
    'Payment failed',
    'Note',
  ]);
});

requirement('The contents are shown', () => {
  screen.getByText('Your card has expired.');
  screen.getByText('You can also pay on delivery.');
});

requirement('Close tells the parent', async () => {
  await user.click(screen.getAllByText('Close')[0]);
  expect(
    texts('section').length,
    'the number of notices left',
  ).toBe(1);
});

const files = {
  'index.jsx': `
    import { createRoot } from 'react-dom/client';
    import Notice from './Notice';
    createRoot(document.getElementById('root'))
      .render(<Notice role="status" lang="fr" title="Avis" />);`,
};

requirement(
  'Only the other props reach the section',
  { files },
  () => {
    const section = document.querySelector('section');
    for (const name of ['role', 'lang']) {
      assert(
        section?.hasAttribute(name),
        `Notice was given a ${name}, but its section has none.`,
      );
    }
    assert(
      !section.hasAttribute('title'),
      'The title reached the section too, where it shows as a tooltip. Pass on only the props that Notice does not use.',
    );
  },
);
