import Translate from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import type { LessonNode } from '../../../protocol/course/graph';
import { useStanding } from '../progress/useStanding';
import { useLessons } from '../../../kit/site/useLessons';
import styles from './Checklist.module.css';
import { ChecklistRow } from './ChecklistRow';

/** A path may leave an area and come back to it, and the list keeps the path's order. */
function runsByArea(lessons: LessonNode[]): LessonNode[][] {
  const runs: LessonNode[][] = [];
  for (const lesson of lessons) {
    const last = runs.at(-1);
    if (last?.[0]?.area === lesson.area) last.push(lesson);
    else runs.push([lesson]);
  }
  return runs;
}

export function Checklist(): ReactNode {
  const { areas } = useLessons();
  const { route, statusOf } = useStanding();
  return (
    <table className={styles.checklist}>
      <thead>
        <tr>
          <th scope="col">
            <Translate id="checklist.lesson">Lesson</Translate>
          </th>
          <th scope="col" className={styles.time}>
            <Translate id="checklist.time">Time</Translate>
          </th>
          <th scope="col">
            <Translate id="checklist.exercises">Exercises</Translate>
          </th>
          <th scope="col">
            <Translate id="checklist.status">Status</Translate>
          </th>
          <th scope="col" className={styles.mentor}>
            <Translate id="checklist.mentor">Mentor</Translate>
          </th>
        </tr>
      </thead>
      {runsByArea(route).map((run) => (
        <tbody key={run[0]?.id}>
          <tr className={styles.area}>
            <th scope="rowgroup" colSpan={5}>
              {areas.find(({ id }) => id === run[0]?.area)?.label}
            </th>
          </tr>
          {run.map((lesson) => (
            <ChecklistRow key={lesson.id} lesson={lesson} status={statusOf(lesson)} />
          ))}
        </tbody>
      ))}
    </table>
  );
}
