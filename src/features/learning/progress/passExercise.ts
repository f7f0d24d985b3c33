import type { LessonGraph } from '../../../protocol/course/graph';
import { completedAt } from './standing';
import { getProgress, markExercisePassed, markRead } from './store';

/** Records a pass. A reader who is still working on the lesson also takes on the exercises that it gained later. */
export function passExercise({ lessons }: LessonGraph, exerciseId: string): void {
  const lesson = lessons.find(({ exercises }) => exercises.includes(exerciseId));
  if (lesson && !completedAt(lesson, getProgress())) lesson.addedLater?.forEach((id) => markRead(id));
  markExercisePassed(exerciseId);
}
