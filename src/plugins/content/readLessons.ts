import path from 'node:path';
import { AuthorError, suggest } from './AuthorError';
import { checkPrerequisites, isDraft, withoutUnwritten } from './curriculum/prerequisites';
import { readOutline } from './curriculum/readOutline';
import { readContents } from './lesson/readContents';
import type { Lesson } from './types';

const DOCS_DIR = path.resolve(__dirname, '../../../docs');

/** Every lesson in reading order. Throws an `AuthorError` at the first mistake in their files. */
export function readLessons(docsDir: string = DOCS_DIR): Lesson[] {
  const { lessons: written } = readOutline(docsDir);
  const lessons = isDraft() ? withoutUnwritten(written) : written;
  checkPrerequisites(lessons);
  return lessons.map((lesson) => readContents(lesson, lessons));
}

/** One lesson, for work on it alone: its prerequisites need not exist yet. */
export function readLesson(id: string, docsDir: string = DOCS_DIR): Lesson {
  const { lessons } = readOutline(docsDir);
  const lesson = lessons.find((candidate) => candidate.id === id);
  if (lesson) return readContents(lesson, lessons);
  const ids = lessons.map((other) => other.id);
  throw new AuthorError(docsDir, `There is no lesson "${id}".${suggest(id, ids)}`);
}
