import { libraryFor, type Stack } from '../stacks/stack';

/** One script that the page fetches and posts to its frames. */
export interface FrameAsset {
  /** Relative to the site's base URL, with a hash of the contents in its name. */
  file: string;
  /** Every other asset that it cannot start without. */
  needs: string[];
}

/** By name: `runtime`, and under each stack its libraries and the parts of the runtime that load on demand. */
export type AssetManifest = Record<string, FrameAsset>;

export const RUNTIME_ASSET = 'runtime';

/** The Docusaurus plugin whose global data is the manifest. */
export const ASSETS_PLUGIN = 'frame-assets';

/** The named assets with all that they need. Names that the manifest lacks are left out. */
export function withNeeds(manifest: AssetManifest, names: string[]): string[] {
  const known = names.filter((name) => Object.hasOwn(manifest, name));
  return [...new Set(known.flatMap((name) => [name, ...(manifest[name]?.needs ?? [])]))];
}

/** The asset that holds an import: `dva-3:dva` for `dva/router`. */
export const assetFor = (stack: Stack, specifier: string): string =>
  `${stack.id}:${libraryFor(stack, specifier)?.name ?? specifier}`;

/** An asset's name for people: `dva`, or `less` for `dva-3:part:less`. */
export const plainNameOf = (asset: string): string => asset.replace(/^.*:/, '');
