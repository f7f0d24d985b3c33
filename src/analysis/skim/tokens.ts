import jsTokens, { type JSXToken, type Token } from 'js-tokens';

export type AnyToken = Token | JSXToken;

const PROSE = /String|Template|RegularExpression|JSXText/;

const isComment = ({ type }: AnyToken): boolean => type.endsWith('Comment');
const blank = (text: string): string => text.replace(/./g, ' ');

/** Any text can be read this way, whole or half typed. */
function tokensOf(path: string, text: string): AnyToken[] {
  try {
    return [...(path.endsWith('.ts') ? jsTokens(text) : jsTokens(text, { jsx: true }))];
  } catch {
    // A single token of megabytes overflows the regular expression that reads it.
    return [];
  }
}

/** The tokens that mean something: no comments and no spacing. */
export const wordsOf = (path: string, text: string): AnyToken[] =>
  tokensOf(path, text).filter((token) => !isComment(token) && token.value.trim() !== '');

/** The line of the first string that has no closing quote. */
export function lineOfOpenString(path: string, text: string): number | undefined {
  let line = 1;
  for (const token of tokensOf(path, text)) {
    if (token.type === 'StringLiteral' && !token.closed) return line;
    line += token.value.split('\n').length - 1;
  }
  return undefined;
}

/** The text with spaces in place of its comments. Everything stays on its line and column. */
export const withoutComments = (path: string, text: string): string =>
  tokensOf(path, text)
    .map((token) => (isComment(token) ? blank(token.value) : token.value))
    .join('');

/** The same, with strings and JSX text emptied too: only their first and last characters stay. */
export const codeOnly = (path: string, text: string): string =>
  tokensOf(path, text)
    .map((token) => {
      const { type, value } = token;
      if (isComment(token) || type === 'JSXText') return blank(value);
      if (!PROSE.test(type) || value.length < 3) return value;
      return value[0] + blank(value.slice(1, -1)) + value.at(-1);
    })
    .join('');
