import type { LessonNode } from '../../../protocol/course/graph';

/** How a lesson or an edge stands to the lesson that is pointed at. */
export type Light = 'chosen' | 'leads' | 'unlocks';

export interface Spotlight {
  onLesson(id: string): Light | undefined;
  onEdge(edge: { from: string; to: string }): Light | undefined;
}

/** Lights the whole way to a lesson, and the lessons that come straight after it. */
export function spotlightOn(chosen: LessonNode, lessons: LessonNode[]): Spotlight {
  const way = new Set([chosen.id]);
  // Iterating a set also visits what is added on the way.
  for (const id of way)
    lessons.find((lesson) => lesson.id === id)?.requires.forEach((other) => way.add(other));
  const unlocked = lessons.filter(({ requires }) => requires.includes(chosen.id)).map(({ id }) => id);
  return {
    onLesson(id) {
      if (id === chosen.id) return 'chosen';
      if (way.has(id)) return 'leads';
      return unlocked.includes(id) ? 'unlocks' : undefined;
    },
    onEdge({ from, to }) {
      if (way.has(to)) return 'leads';
      return from === chosen.id ? 'unlocks' : undefined;
    },
  };
}
