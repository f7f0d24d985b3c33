import { createHash } from 'node:crypto';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { build } from 'esbuild';
import { assetFor, RUNTIME_ASSET, type AssetManifest } from '../../protocol/site/assets';
import { STACKS } from '../../protocol/stacks/list';
import { DVA_SAGA, specifiersOf, type Stack } from '../../protocol/stacks/stack';
import { PARTS } from '../../protocol/parts';
import { bundleModules, COMMON_OPTIONS, OWN_ALIASES, packageFolder, type Bundle } from './bundle';
import { trimCompiler } from './trimCompiler';

export interface BuiltAssets {
  manifest: AssetManifest;
  /** Contents by the manifest's `file`. */
  files: Map<string, string>;
}

const hashOf = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 10);

function bundleLibraries(root: string, stack: Stack): Promise<Bundle>[] {
  const libraries = stack.libraries.map((library) => ({
    name: assetFor(stack, library.name),
    modules: Object.fromEntries(specifiersOf(library).map((specifier) => [specifier, specifier])),
    resolveDir: path.join(root, stack.home),
    keptNames: library.minify ? ('quoted' as const) : ('all' as const),
  }));
  const dvaSaga = {
    name: assetFor(stack, DVA_SAGA),
    modules: { [DVA_SAGA]: 'redux-saga' },
    resolveDir: packageFolder(root, stack, 'dva-core'),
    keptNames: 'all' as const,
  };
  return [...libraries, dvaSaga].map((request) => bundleModules(root, { ...request, stack }));
}

/** Libraries change only with the stacks and these files, so their bundles are kept between builds. */
const LIBRARY_INPUTS = [
  'package-lock.json',
  'src/protocol/site/assets.ts',
  'src/plugins/bundling/browsers/targets.ts',
  'src/plugins/bundling/bundle.ts',
  'src/plugins/bundling/frameAssets.ts',
  'src/plugins/bundling/restoreNames.ts',
];

async function cachedLibraries(root: string): Promise<Bundle[]> {
  const inputs = await Promise.all(LIBRARY_INPUTS.map((file) => readFile(path.join(root, file), 'utf8')));
  const cache = path.join(
    root,
    'node_modules/.cache/frame-libraries',
    `${hashOf(JSON.stringify([STACKS, inputs]))}.json`,
  );
  try {
    return JSON.parse(await readFile(cache, 'utf8')) as Bundle[];
  } catch {
    const bundles = await Promise.all(STACKS.flatMap((stack) => bundleLibraries(root, stack)));
    await mkdir(path.dirname(cache), { recursive: true });
    await writeFile(cache, JSON.stringify(bundles));
    return bundles;
  }
}

function bundlePart(root: string, stack: Stack, part: string, file: string): Promise<Bundle> {
  const name = `part:${part}`;
  const resolveDir = path.join(root, 'src/runtime');
  return bundleModules(root, {
    stack,
    name: assetFor(stack, name),
    modules: { [name]: `./${file}` },
    resolveDir,
    keptNames: 'none',
    alias: OWN_ALIASES,
  });
}

async function bundleRuntime(root: string): Promise<Bundle> {
  const { outputFiles } = await build({
    ...COMMON_OPTIONS,
    absWorkingDir: root,
    entryPoints: ['src/runtime/main.ts'],
    format: 'iife',
    globalName: 'runtime',
    minify: true,
    plugins: [trimCompiler],
  });
  return { name: RUNTIME_ASSET, source: outputFiles.map((file) => file.text).join(''), requires: [] };
}

function allNeeds(bundle: Bundle, bundles: Bundle[]): string[] {
  const needs = new Set(bundle.requires);
  // A Set visits what is added to it along the way.
  for (const name of needs)
    bundles.find((other) => other.name === name)?.requires.forEach((next) => needs.add(next));
  return [...needs];
}

/** Bundles the runtime, its on-demand parts and every library. `root` is the project's top folder. */
export async function buildFrameAssets(root: string): Promise<BuiltAssets> {
  const [libraries, ...own] = await Promise.all([
    cachedLibraries(root),
    bundleRuntime(root),
    ...STACKS.flatMap((stack) =>
      Object.entries(PARTS).map(([part, file]) => bundlePart(root, stack, part, file)),
    ),
  ]);
  const bundles = [...own, ...libraries];
  const built: BuiltAssets = { manifest: {}, files: new Map() };
  for (const bundle of bundles) {
    // Without the stack, so that stacks share a file whose contents are the same.
    const stem = bundle.name.replace(/^.*?:/, '').replace(/\W+/g, '-').replace(/^-/, '');
    const file = `frame/${stem}.${hashOf(bundle.source)}.js`;
    built.manifest[bundle.name] = { file, needs: allNeeds(bundle, bundles) };
    built.files.set(file, bundle.source);
  }
  return built;
}
