import { structuredPatch } from 'diff';
import type { Files } from '../../../../protocol/program';

export interface DiffLine {
  kind: 'same' | 'added' | 'removed';
  text: string;
}

export interface FileDiff {
  path: string;
  /** Runs of changed lines with a few unchanged ones around them. `line` is where each starts in the reader's file. */
  hunks: { line: number; lines: DiffLine[] }[];
}

const KINDS: Record<string, DiffLine['kind']> = { ' ': 'same', '+': 'added', '-': 'removed' };

/** Spaces at the ends of lines and of the file cannot be seen, so they would make baffling differences. */
const tidy = (text = ''): string => (text.trim() ? `${text.replace(/[ \t\r]+$/gm, '').trimEnd()}\n` : '');

/** What would turn the reader's files into the solution. Files that are alike are left out. */
export function diffFiles(mine: Files, solution: Files): FileDiff[] {
  return Object.keys({ ...solution, ...mine })
    .map((path) => {
      const patch = structuredPatch(path, path, tidy(mine[path]), tidy(solution[path]), '', '', {
        context: 3,
      });
      const hunks = patch.hunks.map(({ oldStart, lines }) => ({
        line: oldStart,
        lines: lines.map((line): DiffLine => ({
          kind: KINDS[line.charAt(0)] ?? 'same',
          text: line.slice(1),
        })),
      }));
      return { path, hunks };
    })
    .filter(({ hunks }) => hunks.length > 0);
}
