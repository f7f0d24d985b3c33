import {
  allow,
  expect,
  requirement,
  texts,
  warnings,
} from 'check';

requirement('Each user has a row', () => {
  expect(texts('li'), 'the rows').toEqual([
    'Mei Lin',
    'Omar Haddad',
    'Sofia Rossi',
  ]);
});

const files = {
  'index.jsx': (code) => code.replace(' key={user.id}', ''),
};
allow({ warns: 'unique "key"' });

requirement('React warns without a key', { files }, () => {
  expect(texts('li').length, 'the number of rows').toBe(3);
  expect(warnings().join(), 'the warning').toContain(
    'unique "key"',
  );
});
