import { expect, requirement, screen } from 'check';

const classesOf = (name) =>
  [...screen.getByText(name).classList].sort();

requirement('A plain button has only btn', () => {
  expect(classesOf('Back'), 'the classes of Back').toEqual([
    'btn',
  ]);
});

requirement('primary and size each add a class', () => {
  expect(classesOf('Pay'), 'the classes of Pay').toEqual([
    'btn',
    'btn-large',
    'btn-primary',
  ]);
});

requirement("The parent's class is kept", () => {
  expect(classesOf('Remove'), 'the classes of Remove').toEqual([
    'btn',
    'btn-small',
    'danger',
  ]);
});

const files = {
  'index.jsx': `
    import { createRoot } from 'react-dom/client';
    import Button from './Button';
    createRoot(document.getElementById('root'))
      .render(<Button text="Help" size="tiny" />);`,
};

requirement('Any size gives its class', { files }, () => {
  expect(
    classesOf('Help'),
    'the classes for size="tiny"',
  ).toEqual(['btn', 'btn-tiny']);
});
