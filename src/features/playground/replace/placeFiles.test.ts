import { expect, it } from 'vitest';
import { addFiles, isWholeProject, withWrapper } from './placeFiles';

it.each([
  ['hooks/', { 'useUser.js': 'export default 1;' }, false],
  ['hooks/', { 'index.js': "export * from './useUser';", 'useUser.js': '' }, false],
  ['store/', { 'index.ts': 'export const x = 1;', 'slices/a.ts': '' }, false],
  ['Card/', { 'index.jsx': 'export default class Card {\n  render() {}\n}' }, false],
  ['constants/', { 'index.js': 'module.exports = {};' }, false],
  ['users/', { 'models/users.js': '', 'List.jsx': '' }, false],
  ['shop/', { 'index.js': "import name from './name';\nconsole.log(name);" }, true],
  ['shop/', { 'index.js': "app.start('#root');\nexport default app._store;" }, true],
  ['shop/', { 'package.json': '{}', 'pages/index.js': '' }, true],
  ['shop/', { 'src/models/cart.js': '' }, true],
  ['', { 'index.js': '', 'models/cart.js': '' }, true],
  ['', { 'index.js': '' }, false],
])('%s with %j is a whole project: %s', (wrapper, files, isWhole) => {
  expect(isWholeProject({ wrapper, files })).toBe(isWhole);
});

it('a folder joins the source root under its own name, unless the project has it at the top', () => {
  const project = { 'src/index.js': 'entry', 'mock/a.js': '' };
  const hooks = withWrapper({ wrapper: 'hooks/', files: { 'index.js': '' } });
  expect(addFiles(project, { ...hooks, 'mock/b.js': '' }).files).toEqual({
    ...project,
    'src/hooks/index.js': '',
    'mock/b.js': '',
  });
});
