import Translate, { translate } from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import type { LessonNode } from '../../../protocol/course/graph';
import { completedAt, passedCount } from '../progress/standing';
import { markRead } from '../progress/store';
import { StorageNotice } from '../progress/StorageNotice';
import { useProgress } from '../progress/useProgress';
import { StatusDot } from '../StatusDot';
import styles from './Lesson.module.css';

export function Completion({ lesson }: { lesson: LessonNode }): ReactNode {
  const progress = useProgress();
  const isDone = completedAt(lesson, progress) !== undefined;
  const total = lesson.exercises.length;
  const passed = passedCount(lesson, progress);
  const unpassed = total - passed;
  const done =
    unpassed === 0
      ? translate({ id: 'lesson.done', message: 'Lesson complete.' })
      : translate(
          { id: 'lesson.doneBefore', message: 'Lesson complete. New exercises to try: {unpassed}.' },
          { unpassed },
        );
  const toDo =
    total === 0
      ? translate({ id: 'lesson.noExercises', message: 'This lesson has no exercise.' })
      : translate(
          {
            id: 'lesson.passed',
            message: 'Exercises passed: {passed} of {total}. Passing all completes the lesson.',
          },
          { passed, total },
        );
  return (
    <>
      <div className={styles.completion} data-done={isDone}>
        <StatusDot status={isDone ? 'done' : 'started'} />
        <span aria-live="polite">{isDone ? done : toDo}</span>
        {total === 0 && !isDone && (
          <button type="button" className="km-button" onClick={() => markRead(lesson.id)}>
            <Translate id="lesson.markRead">Mark as read</Translate>
          </button>
        )}
      </div>
      <StorageNotice />
    </>
  );
}
