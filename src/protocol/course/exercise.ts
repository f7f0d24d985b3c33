import type { Files } from '../program';
import type { Example } from './example';

export interface ExerciseData {
  /** `lesson/name`, the same as `example.id`. */
  id: string;
  title: string;
  kind: 'build' | 'fix';
  /** Readers may have completed the lesson before it had this exercise. */
  addedLater?: boolean;
  /** The sandbox, holding the files that the reader starts from. */
  example: Example;
  /** Every file of the solved project. */
  solution: Files;
  /** The text of check.js. */
  check: string;
  /** Translations of the check's texts, by their English. */
  checkWords?: Record<string, string>;
  /** How many `<Hint>`s the task has. */
  hints: number;
}

type KeyPart = 'solution' | 'check' | 'checkWords';

/** What judges and solves each exercise of a lesson, by id. A page can be read without it. */
export type AnswerKeys = Record<string, Pick<ExerciseData, KeyPart>>;

/** An exercise as its page carries it. */
export interface PageExercise extends Omit<ExerciseData, KeyPart> {
  /** Holds its lesson's `AnswerKeys`. Relative to the site's base URL. */
  keysFile: string;
}
