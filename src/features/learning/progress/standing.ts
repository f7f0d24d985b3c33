import type { LessonGraph, LessonNode, Path } from '../../../protocol/course/graph';
import type { Progress } from './progress';

export type Status = 'done' | 'started' | 'ready' | 'later';

/** Where a reader stands on the map. */
export interface Standing {
  path?: Path;
  /** The lessons of the path in its order, or all lessons when no path is chosen. */
  route: LessonNode[];
  statusOf(lesson: LessonNode): Status;
  /** The lesson to continue with. There is none once the route is done. */
  next?: LessonNode;
}

export const findLessons = (graph: LessonGraph, ids: string[]): LessonNode[] =>
  ids.flatMap((id) => graph.lessons.find((lesson) => lesson.id === id) ?? []);

export const totalMinutes = (lessons: LessonNode[]): number =>
  lessons.reduce((total, { minutes }) => total + minutes, 0);

export const passedCount = (lesson: LessonNode, { passed }: Progress): number =>
  lesson.exercises.filter((id) => passed.has(id)).length;

function allPassedAt(exercises: string[], { passed }: Progress): string | undefined {
  const times = exercises.flatMap((id) => passed.get(id) ?? []);
  return times.length === exercises.length ? times.sort().at(-1) : undefined;
}

/**
 * When the lesson was completed. Its exercises alone decide, so a reader who knows the topic can test out. One that
 * was added later counts only if the reader met it before they had finished the others.
 */
export function completedAt(lesson: LessonNode, progress: Progress): string | undefined {
  const { exercises, addedLater = [] } = lesson;
  const original = exercises.filter((id) => !addedLater.includes(id));
  const finishedAt = original.length > 0 ? allPassedAt(original, progress) : progress.read.get(lesson.id);
  if (finishedAt === undefined) return allPassedAt(exercises, progress);
  const due = addedLater.filter((id) => {
    const metAt = progress.read.get(id);
    return metAt !== undefined && metAt <= finishedAt;
  });
  return due.length > 0 ? allPassedAt([...original, ...due], progress) : finishedAt;
}

/** How many of a lesson's exercises had their solution used, or only seen, before they were passed. */
export function solutionCounts(
  { exercises }: LessonNode,
  progress: Progress,
): { used: number; seen: number } {
  const cameFirst = (times: Progress['passed'], id: string): boolean => {
    const time = times.get(id);
    return time !== undefined && time <= (progress.passed.get(id) ?? time);
  };
  const used = exercises.filter((id) => cameFirst(progress.solutionUsed, id));
  const seen = exercises.filter((id) => !used.includes(id) && cameFirst(progress.solutionSeen, id));
  return { used: used.length, seen: seen.length };
}

export function standingOf(graph: LessonGraph, progress: Progress): Standing {
  const path = graph.paths.find(({ id }) => id === progress.path);
  const route = path ? findLessons(graph, path.lessons) : graph.lessons;
  const isDone = (lesson: LessonNode): boolean => completedAt(lesson, progress) !== undefined;

  /** A path takes the lessons that it leaves out as known, but not its own lessons that come before those. */
  function needs(lesson: LessonNode, isOnRoute: boolean): LessonNode[] {
    const required = new Set(findLessons(graph, lesson.requires));
    if (!isOnRoute) return [...required];
    for (const other of required) {
      if (!route.includes(other))
        findLessons(graph, other.requires).forEach((earlier) => required.add(earlier));
    }
    return [...required].filter((other) => route.includes(other));
  }

  const isReady = (lesson: LessonNode): boolean => needs(lesson, route.includes(lesson)).every(isDone);

  /** When the reader last did more in a lesson than glance at it; `''` if they never have. */
  function workedAt({ id, exercises }: LessonNode): string {
    const passes = exercises.map((exercise) => progress.passed.get(exercise) ?? '');
    return progress.started.get(id) ?? passes.sort().at(-1) ?? '';
  }

  function statusOf(lesson: LessonNode): Status {
    if (isDone(lesson)) return 'done';
    if (workedAt(lesson) || progress.opened.has(lesson.id)) return 'started';
    return isReady(lesson) ? 'ready' : 'later';
  }

  const left = route.filter((lesson) => !isDone(lesson));
  const [lastWorkedOn] = left.filter(workedAt).sort((a, b) => workedAt(b).localeCompare(workedAt(a)));
  return { path, route, statusOf, next: lastWorkedOn ?? left.find(isReady) };
}
