import path from 'node:path';
import type { LoadContext, Plugin } from '@docusaurus/types';

/** A lesson and the sidebar beside it both read progress, and their chunks would each hold a copy of its code. */
const PROGRESS_CHUNK = {
  test: /learning[\\/]progress[\\/](progress|standing|store|useProgress|useStanding)\.ts$|src[\\/]kit[\\/]storage\.ts$/,
  name: 'progress',
  chunks: 'async',
  enforce: true,
} as const;

/**
 * prism-react-renderer, which every page would carry, comes with twenty themes and with grammars for Swift,
 * Rust and the like. The site has its own theme, and names its grammars in `additionalLanguages`.
 */
export default function slimPagePlugin({ siteDir }: LoadContext): Plugin {
  const renderer = path.join(siteDir, 'src/kit/highlight/index.ts');
  return {
    name: 'slim-page',
    // For the server too: it must highlight with the same grammars, or hydration would find other markup.
    configureWebpack: (_config, isServer) => ({
      resolve: { alias: { 'prism-react-renderer$': renderer } },
      ...(!isServer && { optimization: { splitChunks: { cacheGroups: { progress: PROGRESS_CHUNK } } } }),
    }),
  };
}
