import { existsSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { structuredPatch } from 'diff';
import { AuthorError, shortPath } from '../../src/plugins/content/AuthorError';
import { applyEdits, parseEdits } from '../../src/plugins/content/lesson/edits';
import type { Lesson } from '../../src/plugins/content/types';
import type { Files } from '../../src/protocol/program';

const CONTEXT_SIZES = [1, 2, 3, 5, 10, 10_000];

function hunksBetween(base: Files, answer: Files, context: number): string {
  return Object.entries(answer)
    .flatMap(([file, text]) =>
      structuredPatch(file, file, base[file] ?? '', text, '', '', { context }).hunks.map(({ lines }) => {
        const body = lines.map((line) => (line === ' ' ? '' : line));
        return `@@ ${file}\n${body.join('\n').replace(/^\n+|\n+$/g, '')}\n`;
      }),
    )
    .join('\n');
}

function gives(answer: Files, base: Files, hunks: string): boolean {
  try {
    return isDeepStrictEqual(applyEdits(base, parseEdits(hunks, '').hunks), answer);
  } catch (error) {
    if (error instanceof AuthorError) return false;
    throw error;
  }
}

/** The shortest edits that give exactly this answer, if any do. */
function shortestEdits(
  answer: Files,
  bases: Record<string, Files>,
): { base: string; hunks: string } | undefined {
  return Object.entries(bases)
    .flatMap(([base, files]) => {
      const hunks = CONTEXT_SIZES.map((size) => hunksBetween(files, answer, size)).find((text) =>
        gives(answer, files, text),
      );
      return hunks === undefined ? [] : { base, hunks };
    })
    .sort((a, b) => a.hunks.length - b.hunks.length)[0];
}

/** Replaces each folder of a wrong or right answer with a file of edits, and says what it did. */
export function foldersToEdits({ file, exercises }: Lesson): string[] {
  return exercises.flatMap(({ name, exercise: { example, solution }, wrong, right }) =>
    Object.entries({ ...wrong, ...right }).flatMap(([answer, files]) => {
      const folder = path.join(path.dirname(file), '_exercises', name, answer);
      if (!existsSync(folder)) return [];
      const isCopy = [example.files, solution].some((base) => isDeepStrictEqual(base, files));
      const edits = isCopy ? undefined : shortestEdits(files, { solution, start: example.files });
      if (!edits)
        return `Kept ${shortPath(folder)}/: it adds a file, differs in a last line break, or changes nothing.`;
      const isWrong = answer in wrong;
      writeFileSync(
        `${folder}.diff`,
        `base: ${edits.base}\n${isWrong ? 'refused by: ?\n' : ''}\n${edits.hunks}`,
      );
      rmSync(folder, { recursive: true });
      return `Wrote ${shortPath(folder)}.diff${isWrong ? '. Fill in its "refused by".' : ''}`;
    }),
  );
}
