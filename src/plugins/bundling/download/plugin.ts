import path from 'node:path';
import type { LoadContext, Plugin } from '@docusaurus/types';
import type { DownloadKit } from '../../../protocol/site/downloadKit';
import { buildKit } from './buildKit';

/** Writes the kit where the page can `import()` it, so that it is fetched only for a download. */
export default function downloadKitPlugin({ siteDir }: LoadContext): Plugin<DownloadKit> {
  return {
    name: 'download-kit',
    getPathsToWatch: () =>
      ['runtime', 'workbench/inspector/actions', 'plugins/bundling/download'].map((folder) =>
        path.join(siteDir, 'src', folder, '**'),
      ),
    loadContent: () => buildKit(siteDir),
    async contentLoaded({ content, actions }) {
      await actions.createData('kit.json', content);
    },
  };
}
