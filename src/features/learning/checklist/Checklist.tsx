import Translate, { translate } from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import type { LessonNode } from '../../../protocol/course/graph';
import { passedCount } from '../progress/standing';
import { useProgress } from '../progress/useProgress';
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
  const { areas, lessons } = useLessons();
  const { route, statusOf } = useStanding();
  const progress = useProgress();
  const groups = runsByArea(route).map((run) => ({
    heading: areas.find(({ id }) => id === run[0]?.area)?.label,
    lessons: run,
  }));
  const offPath = lessons.filter(
    (lesson) => !route.includes(lesson) && (statusOf(lesson) === 'done' || passedCount(lesson, progress) > 0),
  );
  if (offPath.length > 0) {
    groups.push({
      heading: translate({ id: 'checklist.offPath', message: 'Outside this path' }),
      lessons: offPath,
    });
  }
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
      {groups.map(({ heading, lessons: listed }) => (
        <tbody key={listed[0]?.id}>
          <tr className={styles.area}>
            <th scope="rowgroup" colSpan={5}>
              {heading}
            </th>
          </tr>
          {listed.map((lesson) => (
            <ChecklistRow key={lesson.id} lesson={lesson} status={statusOf(lesson)} />
          ))}
        </tbody>
      ))}
    </table>
  );
}
