import { mkdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { LoadContext, Plugin } from '@docusaurus/types';
import { ASSETS_PLUGIN, type AssetManifest } from '../../protocol/site/assets';
import { buildFrameAssets } from './frameAssets';

/** Writes the frame's scripts among the site's static files, and gives the page their manifest. */
export default function frameAssetsPlugin({ siteDir }: LoadContext): Plugin<AssetManifest> {
  const staticFolder = path.join(siteDir, '.generated/static');
  return {
    name: ASSETS_PLUGIN,

    getPathsToWatch: () =>
      ['runtime', 'analysis', 'protocol'].map((folder) => path.join(siteDir, 'src', folder, '**')),

    async loadContent() {
      const { manifest, files } = await buildFrameAssets(siteDir);
      await rm(path.join(staticFolder, 'frame'), { recursive: true, force: true });
      await mkdir(path.join(staticFolder, 'frame'), { recursive: true });
      await Promise.all([...files].map(([file, source]) => writeFile(path.join(staticFolder, file), source)));
      return manifest;
    },

    contentLoaded({ content, actions }) {
      actions.setGlobalData(content);
    },
  };
}
