import path from 'node:path';
import type { LoadContext, Plugin } from '@docusaurus/types';
import { colorMixFallback } from './colorMixFallback';
import { supportWatch } from './supportWatch';

const TOO_OLD =
  'This browser is too old to run the examples. You can still read the lessons. To run and edit code, use Chrome or Edge 109, Firefox 115, Safari 16.4, or a later version.';

/** Fills in for the oldest browsers that the site supports, and tells older ones that it does not. */
export default function browsersPlugin({ siteDir }: LoadContext): Plugin<string> {
  return {
    name: 'browsers',
    loadContent: () => TOO_OLD,
    getTranslationFiles: ({ content }) => [{ path: 'browsers', content: { tooOld: { message: content } } }],
    translateContent: ({ content, translationFiles: [file] }) => file?.content.tooOld?.message ?? content,
    injectHtmlTags: ({ content }) => ({
      postBodyTags: { tagName: 'script', innerHTML: supportWatch(content) },
    }),
    getClientModules: () => [path.join(siteDir, 'src/kit/site/stopInOldBrowser.ts')],
    configurePostCss: (options) => ({ ...options, plugins: [...options.plugins, colorMixFallback] }),
  };
}
