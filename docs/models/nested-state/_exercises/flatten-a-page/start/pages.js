export const first = [
  {
    id: 34,
    text: 'Is the teapot back in stock?',
    author: { id: 2, name: 'Omar' },
  },
  {
    id: 31,
    text: 'The green tea is very fresh.',
    author: { id: 1, name: 'Mei Lin' },
  },
];

export const second = [
  first[1],
  {
    id: 27,
    text: 'Do you deliver to Suzhou?',
    author: { id: 2, name: 'Omar Haddad' },
  },
];
