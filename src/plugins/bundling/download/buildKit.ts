import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import {
  COMPILER_PACKAGES,
  type DownloadKit,
  type KitPackage,
  type KitStack,
} from '../../../protocol/site/downloadKit';
import { STACKS } from '../../../protocol/stacks/list';
import { libraryFor, type Stack } from '../../../protocol/stacks/stack';
import { OWN_ALIASES } from '../bundle';

const TOOLS = [...COMPILER_PACKAGES, 'vite', 'vitest', 'less', 'util', '@babel/runtime'];

interface Manifest {
  version: string;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
  overrides?: object;
}

const readManifest = async (folder: string): Promise<Manifest> =>
  JSON.parse(await readFile(path.join(folder, 'package.json'), 'utf8'));

async function describePackage(folder: string, stack: Stack, name: string): Promise<[string, KitPackage]> {
  const manifest = await readManifest(path.join(folder, 'node_modules', name));
  const peers = Object.keys(manifest.peerDependencies ?? {}).filter(
    (peer) => libraryFor(stack, peer) && !manifest.peerDependenciesMeta?.[peer]?.optional,
  );
  return [name, { version: manifest.version, peers }];
}

async function describeStack(root: string, stack: Stack): Promise<KitStack> {
  const home = path.join(root, stack.home);
  const packages = Object.fromEntries(
    await Promise.all([
      ...stack.libraries.map(({ name }) => describePackage(home, stack, name)),
      ...TOOLS.map((name) => describePackage(root, stack, name)),
    ]),
  );
  // `$react` works only beside a dependency on react, which not every download has.
  const written = JSON.stringify((await readManifest(home)).overrides ?? {});
  const overrides = JSON.parse(
    written.replace(/\$([^"]+)/g, (text, name: string) => packages[name]?.version ?? text),
  );
  return { packages, overrides };
}

/** One readable ES module, which imports its libraries from the downloaded project. */
async function bundleReadably(
  root: string,
  entry: string,
  options: Pick<BuildOptions, 'packages' | 'alias'> = {},
): Promise<string> {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    packages: 'external',
    ...options,
  });
  return outputFiles.map((file) => file.text).join('');
}

/** Gathers what a download needs besides the reader's files. `root` is the project's top folder. */
export async function buildKit(root: string): Promise<DownloadKit> {
  const template = path.join(root, 'src/plugins/bundling/download/template');
  const files: DownloadKit['files'] = {
    'compiler.mjs': await bundleReadably(root, 'src/runtime/compile/standalone.ts'),
    'interop.js': await bundleReadably(root, 'src/runtime/modules/standalone.ts'),
    'practice-server.js': await bundleReadably(root, 'src/runtime/server/standalone.ts', {
      packages: 'bundle',
      alias: OWN_ALIASES,
    }),
    'start-models.js': await bundleReadably(root, 'src/runtime/autostart/standalone.ts'),
    'dispatch-form.js': await bundleReadably(root, 'src/workbench/inspector/actions/DispatchForm.tsx'),
    'preview.css': await readFile(path.join(root, 'src/runtime/preview.css'), 'utf8'),
  };
  for (const name of await readdir(template)) files[name] = await readFile(path.join(template, name), 'utf8');

  const stacks = await Promise.all(STACKS.map(async (stack) => [stack.id, await describeStack(root, stack)]));
  return { stacks: Object.fromEntries(stacks), files };
}
