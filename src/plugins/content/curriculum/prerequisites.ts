import { AuthorError, suggest } from '../AuthorError';
import type { LessonOutline } from '../types';
import type { Outline } from './readOutline';

/** With `DRAFT=1`, a lesson may require and link to lessons that are still to be written. */
export const isDraft = (): boolean => process.env.DRAFT === '1';

export function withoutUnwritten(outline: Outline): Outline {
  const { lessons, topics } = outline;
  const isUnwritten = (id: string): boolean =>
    topics.includes(id) && !lessons.some((other) => other.id === id);
  return {
    ...outline,
    lessons: lessons.map((lesson) => ({
      ...lesson,
      requires: lesson.requires.filter((id) => !isUnwritten(id)),
    })),
  };
}

/** Throws unless every prerequisite is a lesson and none leads back to the lesson that needs it. */
export function checkPrerequisites({ lessons, topics }: Outline): void {
  const byId = new Map(lessons.map((lesson) => [lesson.id, lesson]));
  const sound = new Set<string>();

  function visit(lesson: LessonOutline, trail: string[]): void {
    if (sound.has(lesson.id)) return;
    if (trail.includes(lesson.id)) {
      const cycle = [...trail.slice(trail.indexOf(lesson.id)), lesson.id];
      throw new AuthorError(lesson.file, `The prerequisites form a cycle: ${cycle.join(' → ')}.`);
    }
    for (const id of lesson.requires) {
      const required = byId.get(id);
      if (!required) {
        const hint = topics.includes(id)
          ? ' To build before that lesson is written, set DRAFT=1.'
          : suggest(id, [...byId.keys()]);
        throw new AuthorError(lesson.file, `Unknown prerequisite "${id}".${hint}`);
      }
      visit(required, [...trail, lesson.id]);
    }
    sound.add(lesson.id);
  }

  for (const lesson of lessons) visit(lesson, []);
}
