export default [
  {
    id: 1041,
    customer: 'Mei Lin',
    items: [
      { code: 'tea', name: 'Green tea' },
      { code: 'pot', name: 'Clay teapot' },
    ],
  },
  {
    id: 1042,
    customer: 'Omar Haddad',
    items: [
      { code: 'cup', name: 'Porcelain cup' },
      { code: 'tea', name: 'Green tea' },
    ],
  },
  {
    id: 1043,
    customer: 'Mei Lin',
    items: [{ code: 'tray', name: 'Bamboo tray' }],
  },
];
