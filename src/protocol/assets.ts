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
