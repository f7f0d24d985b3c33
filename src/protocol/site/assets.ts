import { libraryFor } from '../libraries';

/** One script that the page fetches and posts to its frames. */
export interface FrameAsset {
  /** Relative to the site's base URL, with a hash of the contents in its name. */
  file: string;
  /** Every other asset that it cannot start without. */
  needs: string[];
}

/** By name: `runtime`, each library, and each part of the runtime that loads on demand. */
export type AssetManifest = Record<string, FrameAsset>;

export const RUNTIME_ASSET = 'runtime';

/** The Docusaurus plugin whose global data is the manifest. */
export const ASSETS_PLUGIN = 'frame-assets';

/** The named assets with all that they need. Names that the manifest lacks are left out. */
export function withNeeds(manifest: AssetManifest, names: string[]): string[] {
  const known = names.filter((name) => Object.hasOwn(manifest, name));
  return [...new Set(known.flatMap((name) => [name, ...(manifest[name]?.needs ?? [])]))];
}

/** The asset that holds an import: `dva` for `dva/router`. */
export const assetFor = (specifier: string): string => libraryFor(specifier)?.name ?? specifier;
