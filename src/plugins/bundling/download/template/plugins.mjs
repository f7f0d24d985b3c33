import { transformWithOxc } from 'vite';

const OWN_SCRIPT = /^(?!.*\/node_modules\/).*\.(m?js|jsx|tsx?)$/;
const NAMED_SHEET = /(\bfrom\s*['"][^'"]+(?<!\.module)\.(css|less))(?=['"])/g;

/** Lets .js files hold JSX, as they do in dva projects. */
export const jsxInJs = () => ({
  name: 'jsx-in-js',
  enforce: 'pre',
  transform(code, id) {
    if (!OWN_SCRIPT.test(id) || !id.endsWith('.js')) return null;
    // The same JSX runtime as Vite's scan finds, or the first visit would bundle the libraries twice.
    const development = !this.environment.config.isProduction;
    return transformWithOxc(code, id, { lang: 'jsx', jsx: { development } });
  },
});

/** `import styles from './a.css'` gives a CSS Module, and `import './a.css'` stays global, as in umi. */
export const cssModulesByImport = () => ({
  name: 'css-modules-by-import',
  enforce: 'pre',
  transform: (code, id) =>
    OWN_SCRIPT.test(id) ? { code: code.replace(NAMED_SHEET, '$1?lang.module.$2'), map: null } : null,
});

function* nodesOf(node) {
  if (typeof node !== 'object' || node === null) return;
  yield node;
  for (const child of Object.values(node)) yield* nodesOf(child);
}

/** Understands `require('./models/cart').default` and `module.exports`, as dva-cli projects write them. */
export const commonJs = () => ({
  name: 'common-js',
  transform(code, id) {
    if (!OWN_SCRIPT.test(id) || !/\brequire\(|\bmodule\.exports\b/.test(code)) return null;
    const nodes = [...nodesOf(this.parse(code))];
    const calls = nodes.filter((node) => node.callee?.name === 'require' && node.arguments[0]?.raw);
    const paths = calls.map((call) => call.arguments[0].raw);
    const imports = paths.map((path, index) => `import * as required${index} from ${path};`).join('');
    const table = paths.map((path, index) => `${path}: required${index}`).join(', ');
    const require = `const require = (path) => { const found = { ${table} }[path]; return Reflect.get(found, 'moduleExports') ?? found; };`;
    const head = calls.length > 0 ? imports + require : '';
    if (!nodes.some((node) => node.object?.name === 'module' && node.property?.name === 'exports')) {
      return { code: head + code, map: null };
    }
    const tail = 'export const moduleExports = module.exports; export default moduleExports;';
    return { code: `${head}const module = { exports: {} };${code}\n${tail}`, map: null };
  },
});

/** dva logs an error about its own packaging on every import of dva/router, dva/saga and the like. */
export const quietDva = () => ({
  name: 'quiet-dva',
  load: (id) => (id.endsWith('warnAboutDeprecatedCJSRequire.js') ? 'module.exports = () => {};' : null),
});

/** Gives mock files umi's `defineMock`, without installing umi. */
export const umiInMocks = () => ({
  name: 'umi-in-mocks',
  enforce: 'pre',
  resolveId(name, importer = '') {
    const { root } = this.environment.config;
    const isMock = /^(\/src){0,2}\/mock\/|\/(_mock\.[jt]s|\.roadhogrc\.mock\.js)$/.test(
      importer.slice(root.length),
    );
    return isMock && ['umi', '@umijs/max'].includes(name) ? `${root}/sandbox/practice-server.js` : null;
  },
});
