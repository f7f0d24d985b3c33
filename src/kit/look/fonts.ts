import type { HtmlTagObject } from '@docusaurus/types';

const FONTS = [
  { family: 'Inter', file: 'inter.woff2' },
  { family: 'JetBrains Mono', file: 'jetbrains-mono.woff2' },
];

/** Preloaded and `optional`: a font that comes late waits for the next visit, so text never moves. */
export const fontTags = (baseUrl: string): HtmlTagObject[] =>
  FONTS.flatMap(({ family, file }): HtmlTagObject[] => {
    const href = `${baseUrl}fonts/${file}`;
    return [
      {
        tagName: 'link',
        attributes: { rel: 'preload', as: 'font', type: 'font/woff2', crossorigin: 'anonymous', href },
      },
      {
        tagName: 'style',
        attributes: {},
        innerHTML: `@font-face{font-family:'${family}';font-weight:100 800;font-display:optional;src:url('${href}') format('woff2')}`,
      },
    ];
  });
