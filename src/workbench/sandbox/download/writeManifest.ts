import { COMPILER_PACKAGES, type DownloadKit } from '../../../protocol/site/downloadKit';
import { isRecord } from '../../../protocol/files/files';
import { libraryFor } from '../../../protocol/stacks/stack';
import type { Survey } from './survey';

/** The versions in the reader's own package.json, for packages that the site does not have. */
function ownVersions(manifest = '{}'): Record<string, unknown> {
  try {
    const { dependencies, devDependencies } = JSON.parse(manifest);
    return Object.assign({}, ...[devDependencies, dependencies].filter(isRecord));
  } catch {
    return {};
  }
}

export function writeManifest(name: string, needs: Survey, kit: DownloadKit, ownManifest?: string): string {
  const { packages, overrides } = kit.stacks[needs.stack.id];
  const libraries = new Set(needs.libraries);
  // A Set visits what is added to it along the way.
  for (const library of libraries) {
    for (const other of [
      ...(packages[library]?.peers ?? []),
      ...(libraryFor(needs.stack, library)?.companions ?? []),
    ])
      libraries.add(other);
  }
  const tools = [
    'vite',
    ...COMPILER_PACKAGES,
    ...(needs.hasLess ? ['less'] : []),
    ...(needs.hasTests ? ['vitest', '@babel/runtime'] : []),
  ];
  const pinned = (names: string[]) =>
    Object.fromEntries(names.sort().map((key) => [key, packages[key]?.version]));
  const own = Object.entries(ownVersions(ownManifest)).filter(
    ([key]) => needs.otherPackages.includes(key) && !tools.includes(key),
  );

  // There is no "type": "module": under it, default imports of CommonJS libraries such as dva's change meaning.
  const manifest = {
    name,
    private: true,
    scripts: {
      start: 'vite',
      build: 'vite build',
      preview: 'vite preview',
      ...(needs.hasTests && { test: 'vitest run' }),
    },
    dependencies: { ...pinned([...libraries]), ...Object.fromEntries(own) },
    devDependencies: pinned(tools),
    overrides,
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}
