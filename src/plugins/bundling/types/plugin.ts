import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { LoadContext, Plugin } from '@docusaurus/types';
import { TYPES_PLUGIN, type TypeAssets } from '../../../protocol/site/typeAssets';
import { ASSET_FOLDER, STATIC_DIRECTORY, WORKER_SOURCE } from './folders';

const INPUTS = [
  'package-lock.json',
  'src/protocol/stacks',
  'src/protocol/program.ts',
  'src/plugins/bundling/types',
  'src/analysis/typescript',
  WORKER_SOURCE,
];
const CACHE_FILE = '.generated/type-assets.json';

const hash = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 12);

function contentsOf(file: string): string {
  if (!fs.existsSync(file)) return '';
  if (!fs.statSync(file).isDirectory()) return fs.readFileSync(file, 'utf8');
  return fs
    .readdirSync(file)
    .map((name) => name + contentsOf(path.join(file, name)))
    .join();
}

/** Writes the assets, unless those of an earlier build were made from the same inputs. */
async function ensureAssets(siteDir: string): Promise<TypeAssets> {
  const staticDir = path.join(siteDir, STATIC_DIRECTORY);
  const cacheFile = path.join(siteDir, CACHE_FILE);
  const key = hash(INPUTS.map((input) => contentsOf(path.join(siteDir, input))).join());
  const cached = (JSON.parse(contentsOf(cacheFile) || '{}') as Record<string, TypeAssets>)[key];
  if (cached && Object.values(cached).every((file) => fs.existsSync(path.join(staticDir, file))))
    return cached;

  // Imported here because loading TypeScript is most of what a warm build would cost.
  const { buildTypeAssets } = await import('./buildTypeAssets');
  const texts = await buildTypeAssets(siteDir);
  fs.rmSync(path.join(staticDir, ASSET_FOLDER), { recursive: true, force: true });
  fs.mkdirSync(path.join(staticDir, ASSET_FOLDER), { recursive: true });
  const write = ([name, text]: [string, string]): [string, string] => {
    const file = `${ASSET_FOLDER}/${name}.${hash(text)}.${name === 'worker' ? 'js' : 'json'}`;
    fs.writeFileSync(path.join(staticDir, file), text);
    return [name, file];
  };
  const assets = Object.fromEntries(Object.entries(texts).map(write)) as TypeAssets;
  fs.writeFileSync(cacheFile, JSON.stringify({ [key]: assets }));
  return assets;
}

/** Publishes the editor's TypeScript worker and the declarations that it checks against. */
export default function typeAssetsPlugin({ siteDir }: LoadContext): Plugin {
  return {
    name: TYPES_PLUGIN,
    loadContent: () => ensureAssets(siteDir),
    contentLoaded: ({ content, actions }) => actions.setGlobalData(content),
  };
}
