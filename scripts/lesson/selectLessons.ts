import { suggest } from '../../src/plugins/content/AuthorError';
import { readPaths } from '../../src/plugins/content/curriculum/paths';
import { readQuestions } from '../../src/plugins/content/curriculum/questions';
import { checkPrerequisites, withoutUnwritten } from '../../src/plugins/content/curriculum/prerequisites';
import { readOutline } from '../../src/plugins/content/curriculum/readOutline';
import { readContents } from '../../src/plugins/content/lesson/readContents';
import type { Lesson, LessonOutline } from '../../src/plugins/content/types';
import { checkMdx } from './checkMdx';

interface Choice {
  lesson: LessonOutline;
  /** One example or exercise; the whole lesson without it. */
  name?: string;
}

/** An area wins over a lesson of the same name, which `area/lesson` picks out. */
function choose(id: string, lessons: LessonOutline[]): Choice[] {
  const [first = '', second, third] = id
    .replace(/^(\.[\\/])?docs[\\/]/, '')
    .split(/[\\/]/)
    .filter(Boolean);
  const inArea = lessons.filter(({ area, id }) => area === first && (second ?? id) === id);
  if (inArea.length > 0) return inArea.map((lesson) => ({ lesson, name: third }));
  const lesson = lessons.find(({ id }) => id === first);
  if (lesson) return [{ lesson, name: second }];
  const known = [...new Set(lessons.flatMap(({ area, id }) => [area, id]))];
  throw new Error(`There is no lesson or area "${id}".${suggest(second ?? first, known)}`);
}

/** The lesson, validated, with only the chosen examples and exercises. */
function read({ lesson: outline, name }: Choice, outlines: LessonOutline[]): Lesson {
  const lesson = readContents(outline, outlines);
  checkMdx(lesson);
  if (name === undefined) return lesson;
  const names = [...lesson.examples, ...lesson.exercises].map((sandbox) => sandbox.name);
  if (!names.includes(name)) {
    throw new Error(`The lesson "${lesson.id}" has no example or exercise "${name}".${suggest(name, names)}`);
  }
  const isChosen = (sandbox: { name: string }): boolean => sandbox.name === name;
  return {
    ...lesson,
    examples: lesson.examples.filter(isChosen),
    exercises: lesson.exercises.filter(isChosen),
  };
}

/** A lesson that is faulty gives a mistake, and the others are still read. */
export function selectLessons(docsDir: string, ids: string[]): { lessons: Lesson[]; mistakes: string[] } {
  const outline = readOutline(docsDir);
  checkPrerequisites(withoutUnwritten(outline));
  // Only the build uses these, but a mistake in them is quicker to find here.
  readPaths(docsDir, outline);
  readQuestions(docsDir, outline);
  const outlines = outline.lessons;
  const choices =
    ids.length > 0
      ? [...new Set(ids)].flatMap((id) => choose(id, outlines))
      : outlines.map((lesson) => ({ lesson }));

  const lessons: Lesson[] = [];
  const mistakes: string[] = [];
  for (const choice of choices) {
    try {
      lessons.push(read(choice, outlines));
    } catch (error) {
      mistakes.push((error as Error).message);
    }
  }
  return { lessons, mistakes };
}
