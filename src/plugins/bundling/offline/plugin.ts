import path from 'node:path';
import type { LoadContext, Plugin } from '@docusaurus/types';
import { build } from 'esbuild';
import { WORKER_FILE } from '../../../protocol/site/manifest';
import { BROWSER_TARGETS } from '../browsers/targets';
import { START_WATCH } from './startWatch';
import { writeManifest } from './writeManifest';

/** Adds the service worker and the list of files to a build, and has every page watch for files that fail. */
export default function offlinePlugin({ siteDir }: LoadContext): Plugin {
  const feature = path.join(siteDir, 'src/features/offline');
  return {
    name: 'offline',
    getClientModules: () => [path.join(feature, 'recovery/watchLoads.ts')],
    injectHtmlTags: () => ({ headTags: { tagName: 'script', innerHTML: START_WATCH } }),

    async postBuild({ outDir }) {
      await build({
        entryPoints: [path.join(feature, 'worker.ts')],
        outfile: path.join(outDir, WORKER_FILE),
        bundle: true,
        minify: true,
        target: BROWSER_TARGETS,
      });
      await writeManifest(outDir);
    },
  };
}
