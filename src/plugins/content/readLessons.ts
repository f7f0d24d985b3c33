import { AuthorError, suggest } from './AuthorError';
import { checkPrerequisites, isDraft, withoutUnwritten } from './curriculum/prerequisites';
import { readOutline } from './curriculum/readOutline';
import { DOCS_DIR } from './files';
import { readContents } from './lesson/readContents';
import type { Lesson } from './types';

/** Every lesson in reading order. Throws an `AuthorError` at the first mistake in their files. */
export function readLessons(docsDir: string = DOCS_DIR): Lesson[] {
  const written = readOutline(docsDir);
  const outline = isDraft() ? withoutUnwritten(written) : written;
  checkPrerequisites(outline);
  return outline.lessons.map((lesson) => readContents(lesson, outline.lessons));
}

/** One lesson, for work on it alone: its prerequisites need not exist yet. */
export function readLesson(id: string, docsDir: string = DOCS_DIR): Lesson {
  const { lessons } = readOutline(docsDir);
  const lesson = lessons.find((candidate) => candidate.id === id);
  if (lesson) return readContents(lesson, lessons);
  const ids = lessons.map((other) => other.id);
  throw new AuthorError(docsDir, `There is no lesson "${id}".${suggest(id, ids)}`);
}
