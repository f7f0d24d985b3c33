import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { normalizePath } from 'vite';
import { assetUrl, isScript, readScript, runCommonJs, svgModule, toNativeModule } from './compiler.mjs';

const NOT_SOURCE = /^(node_modules|dist|original|sandbox)\/|^[^/]+$/;

const isOwnScript = (file) =>
  path.isAbsolute(file) &&
  isScript(file) &&
  !/\/node_modules\/|\/sandbox\/(interop|practice-server)\.js$/.test(normalizePath(file));

function read(file, source, jsx = 'automatic') {
  try {
    return readScript(file, source, jsx);
  } catch (error) {
    throw new Error(`${file}:${error.location?.line ?? 1}: ${error.message}`, { cause: error });
  }
}

const outlines = new Map();

/** What another file exports. It is read again only when it has changed. */
function outlineOf(file) {
  const source = readFileSync(file, 'utf8');
  if (outlines.get(file)?.source !== source) {
    const { shape, commonJs } = read(file, source);
    outlines.set(file, { source, shape, commonJs });
  }
  return outlines.get(file);
}

async function findTarget(vite, specifier, importer, seen = new Set()) {
  const id = (await vite.resolve(specifier, importer))?.id;
  if (!id) return undefined;
  const [file, query] = id.split('?');
  if (!path.isAbsolute(file) || file.includes('/node_modules/')) {
    // In Node, Vitest reads every name from the namespace already.
    const inNode = vite.environment.config.consumer === 'server';
    return { kind: 'library', file, has: (name) => inNode || name === '*' };
  }
  if (!existsSync(file)) return undefined;
  if (query || !isScript(file)) return { kind: 'value', file, has: (name) => name === 'default' };

  const { shape, commonJs } = outlineOf(file);
  if (commonJs) return { kind: 'commonJs', file, has: () => false };
  const stars = [];
  for (const index of seen.has(file) ? [] : shape.stars)
    stars.push(await findTarget(vite, shape.imports[index].specifier, file, seen.add(file)));
  const has = (name) =>
    name === '*'
      ? stars.every((star) => star?.kind === 'module' && star.has(name))
      : shape.exports.has(name) ||
        (name !== 'default' && stars.some((star) => star?.kind === 'module' && star.has(name)));
  return { kind: 'module', file, has };
}

function listFiles(root, folder) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const full = path.join(folder, entry.name);
    const inProject = normalizePath(path.relative(root, full));
    if (!entry.isDirectory()) return NOT_SOURCE.test(inProject) ? [] : entry.name;
    return NOT_SOURCE.test(`${inProject}/`)
      ? []
      : listFiles(root, full).map((name) => `${entry.name}/${name}`);
  });
}

/** Reads scripts with the playground's compiler, which accepts what Babel and webpack do in a dva project. */
export const dvaScripts = () => ({
  name: 'dva-scripts',
  enforce: 'pre',
  load(id) {
    const [file, query] = id.split('?');
    if (query !== 'component') return null;
    const svg = readFileSync(file, 'utf8');
    return svgModule(svg, assetUrl(file, svg));
  },
  async transform(source, id) {
    const [file, query] = id.split('?');
    if (!isOwnScript(file) || ![undefined, 'lazy', 'run'].includes(query)) return null;
    const { root, isProduction } = this.environment.config;
    const script = read(file, source, isProduction ? 'production' : 'automatic');
    if (script.commonJs && query !== 'lazy')
      return { code: runCommonJs(`./${path.basename(file)}`), map: null };
    const code = await toNativeModule(script, {
      find: (specifier) => findTarget(this, specifier, file),
      pathsIn: (folder) =>
        listFiles(root, path.resolve(path.dirname(file), folder.replace(/^@(?=\/|$)/, `${root}/src`))),
      interop: `${root}/sandbox/interop.js`,
    });
    return { code, map: null };
  },
});

/** Lets Vite's search for libraries read the same syntax, or the first visit would bundle them twice. */
export const dvaScan = () => ({
  name: 'dva-scan',
  transform: (source, id) =>
    isOwnScript(id) ? { code: read(id, source).unit.edits.original, moduleType: 'js' } : null,
});

/** dva-cli projects write `:global(…)` in every sheet. Where it is no CSS Module, a browser would drop the rule. */
export const plainGlobals = () => ({
  postcssPlugin: 'plain-globals',
  OnceExit: (sheet) =>
    sheet.walkRules(/:global/, (rule) => {
      rule.selector = rule.selector.replace(/:global(?:\(((?:[^()]|\([^()]*\))*)\)|\s+)/g, '$1');
    }),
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
      importer.split('?')[0].slice(root.length),
    );
    return isMock && ['umi', '@umijs/max'].includes(name) ? `${root}/sandbox/practice-server.js` : null;
  },
});
