import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { build } from 'esbuild';
import type { DownloadKit, KitPackage } from '../../../protocol/site/downloadKit';
import { LIBRARIES } from '../../../protocol/libraries';

const TOOLS = ['vite', 'vitest', 'less', 'util', '@babel/runtime'];

interface Manifest {
  version: string;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
  overrides?: object;
}

const readManifest = async (folder: string): Promise<Manifest> =>
  JSON.parse(await readFile(path.join(folder, 'package.json'), 'utf8'));

async function describePackage(root: string, name: string): Promise<[string, KitPackage]> {
  const manifest = await readManifest(path.join(root, 'node_modules', name));
  const peers = Object.keys(manifest.peerDependencies ?? {}).filter(
    (peer) =>
      LIBRARIES.some((library) => library.name === peer) && !manifest.peerDependenciesMeta?.[peer]?.optional,
  );
  return [name, { version: manifest.version, peers }];
}

/** One readable ES module, which imports its libraries from the downloaded project. */
async function bundleReadably(root: string, entry: string): Promise<string> {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    packages: 'external',
  });
  return outputFiles.map((file) => file.text).join('');
}

/** Gathers what a download needs besides the reader's files. `root` is the project's top folder. */
export async function buildKit(root: string): Promise<DownloadKit> {
  const names = [...LIBRARIES.map(({ name }) => name), ...TOOLS];
  const packages = Object.fromEntries(await Promise.all(names.map((name) => describePackage(root, name))));

  const template = path.join(root, 'src/plugins/bundling/download/template');
  const files: DownloadKit['files'] = {
    'practice-server.js': await bundleReadably(root, 'src/runtime/server/standalone.ts'),
    'start-models.js': await bundleReadably(root, 'src/runtime/autostart/startModels.tsx'),
    'preview.css': await readFile(path.join(root, 'src/runtime/preview.css'), 'utf8'),
  };
  for (const name of await readdir(template)) files[name] = await readFile(path.join(template, name), 'utf8');

  // `$react` works only beside a dependency on react, which not every download has.
  const written = JSON.stringify((await readManifest(root)).overrides ?? {});
  const overrides = JSON.parse(
    written.replace(/\$([^"]+)/g, (text, name: string) => packages[name]?.version ?? text),
  );
  return { packages, overrides, files };
}
