import type { SearchSection } from '../../protocol/course/search';

const BEFORE = 40;
const LENGTH = 170;

export interface Excerpt {
  isCode: boolean;
  /** Plain and matching pieces by turns, a plain one first. */
  pieces: string[];
}

const escape = (term: string): string => term.replace(/[^\w\P{ASCII}]/gu, (sign) => `[${sign}]`);

/** The prose around the best match, or else the line of code that holds it. */
export function excerptOf({ text, code }: SearchSection, terms: string[]): Excerpt {
  const longestFirst = [...terms].sort((a, b) => b.length - a.length).map(escape);
  const pattern = new RegExp(`(${longestFirst.join('|')})`, 'i');
  const best = new RegExp(longestFirst[0] ?? '', 'i');
  const line = best.test(text) ? undefined : code.split('\n').find((candidate) => best.test(candidate));
  const source = line ?? text;
  const found = source.search(best);
  const start = found <= BEFORE ? 0 : Math.min(found, source.indexOf(' ', found - BEFORE) + 1 || found);
  const end = start + LENGTH;
  const excerpt = `${start > 0 ? '… ' : ''}${source.slice(start, end)}${end < source.length ? '…' : ''}`;
  return { isCode: line !== undefined, pieces: excerpt.split(pattern) };
}
