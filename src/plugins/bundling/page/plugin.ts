import path from 'node:path';
import type { LoadContext, Plugin } from '@docusaurus/types';

/**
 * prism-react-renderer, which every page would carry, comes with twenty themes and with grammars for Swift,
 * Rust and the like. The site has its own theme, and names its grammars in `additionalLanguages`.
 */
export default function slimPagePlugin({ siteDir }: LoadContext): Plugin {
  const renderer = path.join(siteDir, 'src/kit/highlight/index.ts');
  return {
    name: 'slim-page',
    // For the server too: it must highlight with the same grammars, or hydration would find other markup.
    configureWebpack: () => ({ resolve: { alias: { 'prism-react-renderer$': renderer } } }),
  };
}
