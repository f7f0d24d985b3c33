import { fact } from '../../protocol/sentences/fact';
import { CompileError, lineAt } from './CompileError';

const PLAIN_FORMS: Record<string, string> = {
  '‘': "'",
  '’': "'",
  '“': '"',
  '”': '"',
  '。': '.',
  '、': ',',
  '【': '[',
  '】': ']',
  '《': '<',
  '》': '>',
  '–': '-',
  '—': '-',
  '−': '-',
  '…': '...',
};
const FULL_WIDTH = /[\uFF01-\uFF0F\uFF1A-\uFF20\uFF3B-\uFF40\uFF5B-\uFF5E]/;
const INVISIBLE = /[\u00AD\u200B\u200E\u200F\u202A-\u202E\u2060]/;

/** How many lines above an error may hold its cause, and how many characters are tried. */
const LINES_BACK = 30;
const MAX_TRIES = 12;

function plainForm(character: string): string | undefined {
  if (INVISIBLE.test(character)) return '';
  return FULL_WIDTH.test(character) ? character.normalize('NFKC') : PLAIN_FORMS[character];
}

function blame(file: string, source: string, position: number): CompileError | undefined {
  const character = source.charAt(position);
  const plain = plainForm(character);
  if (plain === undefined) return undefined;
  const code = `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  const message = plain
    ? fact('compile.lookAlike', { character, code, plain })
    : fact('compile.invisible', { code });
  return new CompileError(message, { file, line: lineAt(source, position) });
}

/**
 * Finds the look-alike character behind a syntax error, if there is one. The same characters are fine in
 * strings, comments and JSX text, so one is blamed only if parsing stopped on it or gets further without it.
 * `failsAt` says where parsing a text stops.
 */
export function findLookAlike(
  file: string,
  source: string,
  offset: number,
  failsAt?: (text: string) => number | undefined,
): CompileError | undefined {
  const stoppedOn = blame(file, source, offset);
  if (stoppedOn || !failsAt) return stoppedOn;

  const endOfLine = (position: number): number => `${source}\n`.indexOf('\n', position);
  const earliest = source.slice(0, offset).split('\n').slice(0, -LINES_BACK).join('\n').length;
  let tries = 0;
  for (let position = endOfLine(offset); position >= earliest && tries < MAX_TRIES; position -= 1) {
    if (plainForm(source.charAt(position)) === undefined) continue;
    tries += 1;
    // Quotes and brackets come in pairs, so the rest of the line is mended too. Offsets stay the same.
    const end = endOfLine(position);
    const mended = source
      .slice(position, end)
      .replace(/./g, (found) => (plainForm(found) ?? found)[0] ?? ' ');
    if ((failsAt(source.slice(0, position) + mended + source.slice(end)) ?? Infinity) > endOfLine(offset)) {
      return blame(file, source, position);
    }
  }
  return undefined;
}
