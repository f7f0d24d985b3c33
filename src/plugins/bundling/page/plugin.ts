import path from 'node:path';
import type { LoadContext, Plugin } from '@docusaurus/types';

/** Keeps what the site does not use out of the script that every page loads. */
export default function slimPagePlugin({ siteDir }: LoadContext): Plugin {
  const prism = path.join(siteDir, 'node_modules/prism-react-renderer/dist/index.mjs');
  const loader = path.join(siteDir, 'src/plugins/bundling/page/slimPrism.cjs');
  return {
    name: 'slim-page',
    configureWebpack: () => ({
      // The server must highlight with the same grammars, or hydration would find other markup.
      resolve: { alias: { 'prism-react-renderer$': prism } },
      module: { rules: [{ test: /prism-react-renderer[\\/]dist[\\/]index\.mjs$/, loader }] },
    }),
  };
}
