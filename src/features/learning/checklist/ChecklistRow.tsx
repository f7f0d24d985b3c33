import Link from '@docusaurus/Link';
import Translate from '@docusaurus/Translate';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import type { ReactNode } from 'react';
import type { LessonNode } from '../../../protocol/course/graph';
import { completedAt, passedCount, solutionCounts, type Status } from '../progress/standing';
import { useProgress } from '../progress/useProgress';
import { StatusDot } from '../StatusDot';
import { describeMinutes, describeStatus } from '../wording';
import styles from './Checklist.module.css';

export function ChecklistRow({ lesson, status }: { lesson: LessonNode; status: Status }): ReactNode {
  const progress = useProgress();
  const { currentLocale } = useDocusaurusContext().i18n;
  const doneAt = completedAt(lesson, progress);
  const { used, seen } = solutionCounts(lesson, progress);
  return (
    <tr data-progress={status}>
      <th scope="row">
        <Link to={lesson.url} className={styles.lesson}>
          <StatusDot status={status} />
          {lesson.label}
        </Link>
      </th>
      <td className={styles.time}>{describeMinutes(lesson.minutes)}</td>
      <td>
        {lesson.exercises.length > 0 ? `${passedCount(lesson, progress)} / ${lesson.exercises.length}` : '–'}
        {used > 0 && (
          <small className={styles.solutions}>
            <Translate id="checklist.solutionUsed" values={{ count: used }}>
              {'Solution used: {count}'}
            </Translate>
          </small>
        )}
        {seen > 0 && (
          <small className={styles.solutions}>
            <Translate id="checklist.solutionSeen" values={{ count: seen }}>
              {'Solution viewed: {count}'}
            </Translate>
          </small>
        )}
      </td>
      <td className={styles.status}>
        {describeStatus(status)}{' '}
        {doneAt && (
          <time dateTime={doneAt}>
            {new Date(doneAt).toLocaleDateString(currentLocale, { dateStyle: 'medium' })}
          </time>
        )}
      </td>
      <td className={styles.mentor} />
    </tr>
  );
}
