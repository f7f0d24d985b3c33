import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import * as v from 'valibot';
import type { Files } from '../../../protocol/program';
import { AuthorError, shortPath } from '../AuthorError';
import { listFolder, readText } from '../files';
import type { LessonExercise, LessonOutline, Refusal } from '../types';
import { text, validate } from '../validate';
import { applyEdits, parseEdits } from './edits';
import { readProject } from './sharedFiles';
import { inTabOrder } from './tabOrder';

export const ANSWER_FOLDER = /^(wrong|right)(-.+)?$/;
export const ANSWER_FILE = /^(wrong|right)(-.+)?\.diff$/;

const RIGHT_HEADER = { base: v.pipe(text, v.picklist(['start', 'solution'], 'must be start or solution')) };
const WRONG_HEADER = { ...RIGHT_HEADER, 'refused by': text, throws: v.optional(text) };

type Bases = Record<'start' | 'solution', Files>;

const isWrong = (name: string): boolean => name.startsWith('wrong');

function readEdited(file: string, bases: Bases): { files: Files; refusal?: Refusal } {
  const { header, hunks } = parseEdits(readText(file), file);
  const wrong = isWrong(path.basename(file)) ? validate(WRONG_HEADER, header, file, 'key') : undefined;
  const { base } = wrong ?? validate(RIGHT_HEADER, header, file, 'key');
  const files = applyEdits(bases[base], hunks);
  const twin = Object.entries(bases).find(([, other]) => isDeepStrictEqual(files, other));
  if (twin) throw new AuthorError(file, `This answer is the same as the ${twin[0]}.`);
  return {
    files,
    refusal: wrong && { requirement: wrong['refused by'], throws: wrong.throws, source: shortPath(file) },
  };
}

/** The answers in an exercise's folder, other than its solution. */
export function readAnswers(
  lesson: LessonOutline,
  dir: string,
  bases: Bases,
): Pick<LessonExercise, 'wrong' | 'right' | 'refusals'> {
  const answers: ReturnType<typeof readAnswers> = { wrong: {}, right: {}, refusals: {} };
  const add = (name: string, files: Files): void => {
    answers[isWrong(name) ? 'wrong' : 'right'][name] = inTabOrder(files);
  };
  const { files, folders } = listFolder(dir);
  for (const folder of folders.filter((name) => ANSWER_FOLDER.test(name))) {
    add(folder, { ...bases.start, ...readProject(lesson, path.join(dir, folder)) });
  }
  for (const file of files.filter((name) => ANSWER_FILE.test(name))) {
    const name = path.basename(file, '.diff');
    if (folders.includes(name)) {
      throw new AuthorError(
        path.join(dir, file),
        `The folder ${name}/ has the same name. Keep one of the two.`,
      );
    }
    const edited = readEdited(path.join(dir, file), bases);
    add(name, edited.files);
    if (edited.refusal) answers.refusals[name] = edited.refusal;
  }
  return answers;
}
