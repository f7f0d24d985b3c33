import type { Expectations } from '../../src/plugins/content/types';
import type { Allowances } from '../../src/protocol/check';
import { isScript, type Files } from '../../src/protocol/program';
import type { Transcript } from './transcript';

// Each rule returns its faults, as sentences for the author.

export interface Arrow {
  text: string;
  /** `file:line` */
  place: string;
}

/** The `// →` comments, in tab and line order. */
export const arrowsIn = (files: Files): Arrow[] =>
  Object.entries(files)
    .filter(([path]) => isScript(path))
    .flatMap(([path, source]) =>
      source.split('\n').flatMap((line, index) => {
        const text = /\/\/ → ?(.*)/.exec(line)?.[1];
        return text === undefined ? [] : { text: text.trimEnd(), place: `${path}:${index + 1}` };
      }),
    );

/** A comment is one line, so a row of several lines takes several comments. */
export const printedLines = ({ logs }: Pick<Transcript, 'logs'>): string[] =>
  logs.flatMap((row) => row.split('\n')).map((line) => line.trimEnd());

export const indent = (text: string): string => text.replace(/^/gm, '  ');

const block = (title: string, lines: string[]): string =>
  `${title}\n${indent(lines.length > 0 ? lines.slice(0, 60).join('\n') : '(nothing)')}`;

export function arrowFaults(arrows: Arrow[], transcript: Transcript): string[] {
  const printed = printedLines(transcript);
  const expected = arrows.map(({ text }) => text);
  const differing = (printed.length > expected.length ? printed : expected).findIndex(
    (_, at) => printed[at] !== expected[at],
  );
  if (arrows.length === 0 || differing === -1) return [];
  const arrow = arrows[differing];
  const headline = arrow
    ? `The console differs from the // → at ${arrow.place}.`
    : 'The console has rows that no // → expects.';
  return [[headline, block('Expected:', expected), block('Printed:', printed)].join('\n')];
}

export function declaredBy({ throws, warns, teaches }: Expectations, more?: Allowances): Allowances {
  return {
    throws: [...(throws === undefined ? [] : [throws]), ...(more?.throws ?? [])],
    warns: [...warns, ...(more?.warns ?? [])],
    teaches: [...teaches, ...(more?.teaches ?? [])],
  };
}

const TROUBLES = [
  { option: 'throws', seen: 'alerts', noun: 'alert' },
  { option: 'warns', seen: 'warnings', noun: 'warning' },
  { option: 'teaches', seen: 'diagnoses', noun: 'diagnosis' },
] as const;

export const undeclaredTrouble = (declared: Allowances, transcripts: Transcript[]): string[] =>
  TROUBLES.flatMap(({ option, seen, noun }) =>
    [...new Set(transcripts.flatMap((transcript) => transcript[seen]))]
      .filter((text) => !declared[option].some((piece) => text.includes(piece)))
      .map((text) => `Unexpected ${noun}, not declared with ${option}: ${text.slice(0, 600)}`),
  );

export const missingTrouble = (declared: Allowances, transcripts: Transcript[]): string[] =>
  TROUBLES.flatMap(({ option, seen, noun }) =>
    declared[option]
      .filter(
        (piece) => !transcripts.some((transcript) => transcript[seen].some((text) => text.includes(piece))),
      )
      .map((piece) => `It declares ${option}="${piece}", but there was no such ${noun}.`),
  );

export function testFaults({ tests }: Transcript): string[] {
  if (tests.every(({ outcome }) => outcome === 'skipped')) return ['None of its tests ran.'];
  return tests
    .filter(({ outcome }) => outcome === 'failed')
    .map(({ file, names, message }) => `The test ${[file, ...names].join(' › ')} failed: ${message}`);
}
