import type { Files } from '../../../../protocol/program';
import type { Details } from './version';

const LONGEST_LINE = 120;
const TELLING = /[\p{L}\p{N}]/u;

/** The line at `position`, or the nearest one that has more than punctuation. */
export function previewAt(files: Files, path: string, position = 0): Details['preview'] {
  const text = files[path] ?? '';
  const start = position > 0 ? text.lastIndexOf('\n', position - 1) + 1 : 0;
  const reach = LONGEST_LINE * 10;
  const [here = '', ...below] = text.slice(start, start + reach).split('\n');
  const above = text.slice(Math.max(0, start - reach), start).split('\n');
  const line = [here, ...above.reverse(), ...below].find((line) => TELLING.test(line)) ?? here;
  return { path, line: line.trim().slice(0, LONGEST_LINE) };
}
