import { createHash } from 'node:crypto';
import { findCheckTexts } from '../../../analysis/checkTexts';
import { ParseFault, parseScript } from '../../../analysis/syntax/parseScript';
import { CHECK_FILE } from '../../../protocol/check';
import type { Example } from '../../../protocol/course/example';
import type { ExerciseData } from '../../../protocol/course/exercise';
import type { Lesson } from '../types';
import type { Wording } from './curriculum';

/** By its English, so that a translation of an older text is never shown for a newer one. */
const keyOf = (id: string, text: string): string =>
  `${id}.check.${createHash('sha256').update(text).digest('hex').slice(0, 8)}`;

const exampleIn = (word: Wording, example: Example): Example => ({
  ...example,
  title: example.title && word(`${example.id}.caption`, example.title),
});

function exerciseIn(word: Wording, exercise: ExerciseData): ExerciseData {
  const { id, example, check } = exercise;
  const title = word(`${id}.title`, exercise.title);
  const script = parseScript(CHECK_FILE, check);
  const texts = script instanceof ParseFault ? [] : findCheckTexts(script).texts;
  const checkWords = Object.fromEntries(texts.map((text) => [text, word(keyOf(id, text), text)]));
  return { ...exercise, title, example: exampleIn(word, example), checkWords };
}

/** The lesson with its captions, its exercises' titles and its checks' texts in the language being built. */
export const withSandboxWords = (lesson: Lesson, word: Wording): Lesson => ({
  ...lesson,
  examples: lesson.examples.map((each) => ({ ...each, example: exampleIn(word, each.example) })),
  exercises: lesson.exercises.map((each) => ({ ...each, exercise: exerciseIn(word, each.exercise) })),
});
