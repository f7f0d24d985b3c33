import { expect, test } from 'vitest';
import { inTabOrder } from './tabOrder';

const ORDER = [
  'index.jsx',
  'router.jsx',
  'models/todos.js',
  'models/todos.test.js',
  'App.jsx',
  'routes/Todos.jsx',
  'routes/Todos.css',
  'components/Item.jsx',
  'sagas/root.js',
  'services/todos.js',
  'utils/request.js',
  'mock/todos.js',
  'index.css',
];

test.each(['', 'src/'])('tabs follow the order in which a dva app is read, under "%s"', (root) => {
  const paths = ORDER.map((path) => root + path);
  const files = Object.fromEntries([...paths].sort().map((path) => [path, '']));
  expect(Object.keys(inTabOrder(files))).toEqual(paths);
});
