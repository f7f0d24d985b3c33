import { createRequire } from 'node:module';
import path from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { assetFor } from '../../protocol/site/assets';
import { DVA_SAGA, importableIn, type Stack } from '../../protocol/stacks/stack';
import { BROWSER_TARGETS } from './browsers/targets';
import { minifyUnquotedNames } from './restoreNames';

export interface Bundle {
  name: string;
  source: string;
  /** The other bundles that this one requires directly. */
  requires: string[];
}

/** The runtime already holds Sucrase, and lends it to react-live. */
const LENT_BY_RUNTIME = 'sucrase';

/** What react-live's own editor imports. The frame uses only its evaluator. */
const UNUSED_IMPORTS = ['prism-react-renderer', 'use-editable'];

export const COMMON_OPTIONS = {
  bundle: true,
  write: false,
  platform: 'browser',
  target: BROWSER_TARGETS,
  charset: 'utf8',
  legalComments: 'eof',
  logLevel: 'silent',
  loader: { '.css': 'text' },
  // `window.location` cannot be replaced, so bundled code is pointed at the preview's own address.
  define: {
    'process.env.NODE_ENV': '"development"',
    'window.location': 'window.__location',
    global: 'window',
  },
} satisfies BuildOptions;

/** For the project's own bundles. A library that a reader imports keeps its real dependencies. */
export const OWN_ALIASES = { 'side-channel': './src/plugins/bundling/sideChannel.cjs' };

export const packageFolder = (root: string, { home }: Stack, name: string): string =>
  path.join(root, home, 'node_modules', name);

/** Leaves an import out of the bundle when another bundle holds the very same copy of that package. */
function shareLibraries(root: string, { stack, name }: BundleRequest, requires: Set<string>): Plugin {
  const importable = importableIn(stack);
  const resolveFrom = (folder: string, specifier: string): string =>
    createRequire(path.join(folder, 'index.js')).resolve(specifier);

  function sharedAs(specifier: string, folder: string): string | undefined {
    if (!importable.includes(specifier)) return undefined;
    // A part of the runtime uses the stack's copy, wherever that is installed.
    if (!path.relative(root, folder).includes('node_modules')) return specifier;
    const file = resolveFrom(folder, specifier);
    if (file === resolveFrom(path.join(root, stack.home), specifier)) return specifier;
    const isDvaSaga =
      specifier === 'redux-saga' && file === resolveFrom(packageFolder(root, stack, 'dva-core'), specifier);
    return isDvaSaga ? DVA_SAGA : undefined;
  }

  return {
    name: 'share-libraries',
    setup(bundler) {
      bundler.onResolve({ filter: /^[\w@]/ }, ({ path: specifier, resolveDir }) => {
        if (specifier === LENT_BY_RUNTIME) return { path: specifier, external: true };
        if (UNUSED_IMPORTS.includes(specifier))
          return { path: specifier, external: true, sideEffects: false };
        const shared = sharedAs(specifier, resolveDir);
        if (!shared || assetFor(stack, shared) === name) return undefined;
        requires.add(assetFor(stack, shared));
        return { path: shared, external: true };
      });
      // dva logs an error about its own packaging on every import of dva/router, dva/saga and the like.
      bundler.onLoad({ filter: /dva[\\/]warnAboutDeprecatedCJSRequire\.js$/ }, () => ({
        contents: 'module.exports = () => {};',
      }));
    },
  };
}

interface BundleRequest {
  stack: Stack;
  name: string;
  /** What the frame asks for, and the import that answers it. */
  modules: Record<string, string>;
  resolveDir: string;
  /** Libraries keep their names: dva recognises a listener by its source, and warnings quote components. */
  keptNames: 'all' | 'quoted' | 'none';
  alias?: Record<string, string>;
}

/** A CommonJS script that exports a loader for each module, so that a run pays only for those it imports. */
export async function bundleModules(root: string, request: BundleRequest): Promise<Bundle> {
  const { name, modules, resolveDir, keptNames, alias } = request;
  const loaders = Object.entries(modules).map(
    ([specifier, target]) => `${JSON.stringify(specifier)}: () => require(${JSON.stringify(target)})`,
  );
  const requires = new Set<string>();
  const { outputFiles } = await build({
    ...COMMON_OPTIONS,
    minifyWhitespace: true,
    minifySyntax: keptNames !== 'all',
    minifyIdentifiers: keptNames === 'none',
    absWorkingDir: root,
    alias,
    format: 'cjs',
    mainFields: ['browser', 'module', 'main'],
    stdin: { contents: `module.exports = { ${loaders.join(', ')} };`, resolveDir },
    plugins: [shareLibraries(root, request, requires)],
  });
  const text = outputFiles.map((file) => file.text).join('');
  const source = keptNames === 'quoted' ? await minifyUnquotedNames(text) : text;
  return { name, source, requires: [...requires].sort() };
}
