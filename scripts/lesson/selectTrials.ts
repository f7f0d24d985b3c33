import { suggest } from '../../src/content/AuthorError';
import { checkPrerequisites, withoutUnwritten } from '../../src/content/curriculum/prerequisites';
import { readOutline } from '../../src/content/curriculum/readOutline';
import { readContents } from '../../src/content/lesson/readContents';
import type { LessonOutline } from '../../src/content/types';
import { checkMdx } from './checkMdx';
import { exampleTrial } from './exampleTrial';
import { exerciseTrials } from './exerciseTrials';
import type { Trial } from './trial';

interface Choice {
  lesson: LessonOutline;
  /** One example or exercise; the whole lesson without it. */
  name?: string;
}

/** An area wins over a lesson of the same name, which `area/lesson` picks out. */
function choose(id: string, lessons: LessonOutline[]): Choice[] {
  const [first = '', second, third] = id
    .replace(/^docs\//, '')
    .split('/')
    .filter(Boolean);
  const inArea = lessons.filter(({ area, id }) => area === first && (second ?? id) === id);
  if (inArea.length > 0) return inArea.map((lesson) => ({ lesson, name: third }));
  const lesson = lessons.find(({ id }) => id === first);
  if (lesson) return [{ lesson, name: second }];
  const known = [...new Set(lessons.flatMap(({ area, id }) => [area, id]))];
  throw new Error(`There is no lesson or area "${id}".${suggest(second ?? first, known)}`);
}

function trialsOf({ lesson: outline, name }: Choice, lessons: LessonOutline[], thorough: boolean): Trial[] {
  const lesson = readContents(outline, lessons);
  checkMdx(lesson);
  const names = [...lesson.examples, ...lesson.exercises].map((sandbox) => sandbox.name);
  if (name !== undefined && !names.includes(name)) {
    throw new Error(`The lesson "${lesson.id}" has no example or exercise "${name}".${suggest(name, names)}`);
  }
  const isChosen = (sandbox: { name: string }): boolean => (name ?? sandbox.name) === sandbox.name;
  return [
    ...lesson.examples.filter(isChosen).map(exampleTrial),
    ...lesson.exercises.filter(isChosen).flatMap((exercise) => exerciseTrials(exercise, thorough)),
  ];
}

/** Validates the chosen lessons. One that is faulty gives a mistake, and the others still give their trials. */
export function selectTrials(
  docsDir: string,
  ids: string[],
  thorough: boolean,
): { trials: Trial[]; mistakes: string[] } {
  const { lessons } = readOutline(docsDir);
  checkPrerequisites(withoutUnwritten(lessons));
  const choices =
    ids.length > 0 ? ids.flatMap((id) => choose(id, lessons)) : lessons.map((lesson) => ({ lesson }));

  const trials = new Map<string, Trial>();
  const mistakes = new Set<string>();
  for (const choice of choices) {
    try {
      for (const trial of trialsOf(choice, lessons, thorough)) trials.set(trial.name, trial);
    } catch (error) {
      mistakes.add((error as Error).message);
    }
  }
  return { trials: [...trials.values()], mistakes: [...mistakes] };
}
