import { expect, it } from 'vitest';
import { addFiles } from '../replace/placeFiles';
import { findPathFault, readPath } from './paths';

it.each([
  [' ./models\\orders ', 'models/orders.js', undefined],
  ['routes/index.js', 'routes/index.js', undefined],
  ['', '', 'invalid'],
  ['models/', 'models/', 'invalid'],
  ['../up.js', '../up.js', 'invalid'],
  ['what?.js', 'what?.js', 'invalid'],
  ['Models/Cart.js', 'Models/Cart.js', 'taken'],
  ['index.js/a.js', 'index.js/a.js', 'folder'],
  ['index.tsx', 'index.tsx', 'second-entry'],
])('reads %j as %j, with the fault %s', (typed, path, fault) => {
  expect(readPath(typed)).toBe(path);
  expect(findPathFault(path, ['index.js', 'models/cart.js'])).toBe(fault);
});

it('adds files under the source root, and lets a new entry replace the old', () => {
  const { files } = addFiles({ 'src/index.js': 'old', 'src/a.js': 'a' }, { 'index.tsx': 'new' });
  expect(files).toEqual({ 'src/a.js': 'a', 'src/index.tsx': 'new' });
});
