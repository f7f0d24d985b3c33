import type { Lesson } from '../../src/plugins/content/types';

/** Advice that fails nothing. */
export const notesOn = ({ exercises }: Lesson): string[] =>
  exercises.flatMap(({ exercise: { id }, wrong, refusals }) =>
    Object.keys(wrong)
      .filter((name) => !refusals[name])
      .map(
        (name) =>
          `${id} ${name}/ names no requirement, so any failure refuses it. To name one: npm run lesson -- ${id} --to-edits`,
      ),
  );
