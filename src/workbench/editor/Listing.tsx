import { normalizeTokens, Prism } from 'prism-react-renderer';
import { memo, type ReactNode } from 'react';
import { extensionOf } from '../../protocol/files/files';
import styles from './Code.module.css';

const GRAMMARS: Record<string, string> = { js: 'jsx', mjs: 'jsx', less: 'css' };
/** The editor soon takes over, and it draws only the lines that are in view. */
const MOST_CHARACTERS = 20_000;

const COLOURS = new Map(
  Object.entries({
    keyword: ['keyword', 'atrule', 'important'],
    string: ['string', 'attr-value', 'regex', 'template-punctuation'],
    number: ['number', 'boolean'],
    comment: ['comment'],
    function: ['function', 'function-variable', 'class-name', 'selector', 'builtin'],
    tag: ['tag'],
    property: ['property', 'attr-name'],
    plain: ['punctuation', 'script', 'spread', 'interpolation'],
  }).flatMap(([colour, types]) => types.map((type) => [type, styles[colour]])),
);

/** Prism lists a token's types from the outside in. A component's name is a tag, as in the editor. */
const colourOf = (types: string[]): string | undefined =>
  types.at(-2) === 'tag' && types.at(-1) === 'class-name'
    ? styles.tag
    : COLOURS.get(types.findLast((type) => COLOURS.has(type)) ?? '');

interface Props {
  path: string;
  code: string;
  /** However long it is. */
  whole?: boolean;
}

/** Highlighted code that needs no script, laid out exactly as the editor lays it out. */
export const Listing = memo(function Listing({ path, code, whole }: Props): ReactNode {
  const extension = extensionOf(path);
  const grammar = Prism.languages[GRAMMARS[extension] ?? extension];
  const text = whole ? code : code.slice(0, MOST_CHARACTERS);
  const lines = normalizeTokens(typeof grammar === 'object' ? Prism.tokenize(text, grammar) : [text]);
  return (
    <pre className={styles.listing} translate="no" tabIndex={0}>
      {lines.map((tokens, line) => (
        <span key={line} className={styles.line}>
          {tokens.map(({ types, content, empty }, index) => {
            const colour = colourOf(types);
            if (empty) return null;
            if (!colour) return content;
            return (
              <span key={index} className={colour}>
                {content}
              </span>
            );
          })}
          {'\n'}
        </span>
      ))}
    </pre>
  );
});
