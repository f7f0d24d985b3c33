import {
  allow,
  errors,
  expect,
  requirement,
  text,
  waitFor,
} from 'check';

const edit = (from, to) => ({
  files: { 'index.jsx': (code) => code.replace(from, to) },
});

requirement('Values show, and the comment does not', () => {
  expect(text(), 'the line').toBe('3 × Green tea: ¥36.00');
});

requirement(
  'A string is not HTML',
  edit('Green tea', '<i>Green tea</i>'),
  () => {
    expect(text(), 'the line').toContain('<i>Green tea</i>');
  },
);

allow({
  throws: 'Objects are not valid',
  warns: 'Objects are not valid',
});

requirement(
  'An object is refused',
  edit('{line.name}', '{line}'),
  () =>
    waitFor(() =>
      expect(errors().join(), 'the error').toContain(
        'Objects are not valid',
      ),
    ),
);
