import type { PrismTheme } from 'prism-react-renderer';

const TOKEN_TYPES = {
  keyword: ['keyword', 'atrule', 'important'],
  string: ['string', 'char', 'attr-value', 'regex', 'template-punctuation', 'inserted'],
  number: ['number', 'boolean', 'null', 'nil'],
  comment: ['comment', 'prolog', 'doctype'],
  function: ['function', 'class-name'],
  tag: ['tag', 'selector', 'deleted'],
  property: ['property', 'literal-property', 'attr-name'],
  text: ['script', 'spread', 'interpolation', 'punctuation'],
};

/** Static code blocks take the editor's colours, and follow light and dark by CSS alone. */
export const codeTheme: PrismTheme = {
  plain: { color: 'var(--km-code-text)', backgroundColor: 'var(--km-code-bg)' },
  styles: Object.entries(TOKEN_TYPES).map(([name, types]) => ({
    types,
    style: { color: `var(--km-code-${name})` },
  })),
};
