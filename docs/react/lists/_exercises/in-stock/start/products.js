export default [
  { id: 1, name: 'Green tea', stock: 40 },
  { id: 2, name: 'Porcelain cup', stock: 0 },
  { id: 3, name: 'Clay teapot', stock: 3 },
];
