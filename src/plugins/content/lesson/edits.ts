// An answer written as edits: a header, then hunks that are placed by their context, with no line numbers.
import type { Files } from '../../../protocol/program';
import { AuthorError, suggest } from '../AuthorError';

export interface Hunk {
  file: string;
  /** The context and the `-` lines. */
  before: string[];
  /** The context and the `+` lines. */
  after: string[];
  /** `path:line` of its `@@`. */
  place: string;
}

function parseHeader(lines: string[], source: string): Record<string, string> {
  const header = new Map<string, string>();
  lines.forEach((line, index) => {
    if (/^\s*(#|$)/.test(line)) return;
    const place = `${source}:${index + 1}`;
    const [, key, value = ''] = /^(\w[\w -]*):(.*)$/.exec(line) ?? [];
    if (!key) throw new AuthorError(place, 'Expected "key: value", or "@@ FILE" to begin an edit.');
    if (header.has(key)) throw new AuthorError(place, `The key "${key}" is given twice.`);
    header.set(key, value);
  });
  return Object.fromEntries(header);
}

function parseHunk([title = '', ...rest]: string[], source: string, line: number): Hunk {
  // An empty line is context whose space an editor trimmed; at the end, it only sets hunks apart.
  const body = rest.slice(0, rest.findLastIndex(Boolean) + 1);
  const stray = body.findIndex((text) => /^[^ +-]/.test(text));
  if (stray >= 0) {
    throw new AuthorError(
      `${source}:${line + 1 + stray}`,
      'Begin each line of an edit with "+", "-" or a space.',
    );
  }
  const without = (mark: string): string[] =>
    body.filter((text) => !text.startsWith(mark)).map((text) => text.slice(1));
  return {
    file: title.slice(2).trim(),
    before: without('+'),
    after: without('-'),
    place: `${source}:${line}`,
  };
}

/** `source` is the path of the text, for messages. */
export function parseEdits(text: string, source: string): { header: Record<string, string>; hunks: Hunk[] } {
  const lines = text.split('\n');
  const starts = lines.flatMap((line, index) => (line.startsWith('@@') ? index : []));
  const header = parseHeader(lines.slice(0, starts[0]), source);
  if (starts.length === 0) throw new AuthorError(source, 'There is no edit here. Begin one with "@@ FILE".');
  return {
    header,
    hunks: starts.map((start, index) => parseHunk(lines.slice(start, starts[index + 1]), source, start + 1)),
  };
}

function applyHunk(text: string, { file, before, after, place }: Hunk): string {
  if (before.length === after.length && before.every((line, at) => line === after[at])) {
    throw new AuthorError(place, 'This edit changes nothing.');
  }
  const lines = text === '' ? [] : text.replace(/\n$/, '').split('\n');
  const [match, another] = [...lines.keys(), lines.length].filter((start) =>
    before.every((line, at) => line === lines[start + at]),
  );
  if (match === undefined) {
    const missing = before.find((line) => !lines.includes(line));
    const hint =
      missing === undefined ? 'Its lines are there, but not in this order.' : `It has no line "${missing}".`;
    throw new AuthorError(place, `This edit matches nowhere in ${file}. ${hint}`);
  }
  if (another !== undefined) {
    throw new AuthorError(
      place,
      `This edit matches ${file} at lines ${match + 1} and ${another + 1}. Add a line of context.`,
    );
  }
  lines.splice(match, before.length, ...after);
  return lines.join('\n') + (lines.length > 0 && /(^|\n)$/.test(text) ? '\n' : '');
}

/** Each hunk must match once in what the hunks above it have left. */
export function applyEdits(base: Files, hunks: Hunk[]): Files {
  const files = new Map(Object.entries(base));
  for (const hunk of hunks) {
    const text = files.get(hunk.file);
    if (text === undefined) {
      throw new AuthorError(
        hunk.place,
        `There is no file "${hunk.file}" to edit.${suggest(hunk.file, [...files.keys()])}`,
      );
    }
    files.set(hunk.file, applyHunk(text, hunk));
  }
  return Object.fromEntries(files);
}
