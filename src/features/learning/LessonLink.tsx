import Link from '@docusaurus/Link';
import type { ReactNode } from 'react';
import type { LessonNode } from '../../protocol/course/graph';
import styles from './LessonLink.module.css';
import { useStanding } from './progress/useStanding';
import { StatusDot } from './StatusDot';
import { describeStatus } from './wording';

/** A small link to a lesson that shows how far the reader is with it. */
export function LessonLink({ lesson }: { lesson: LessonNode }): ReactNode {
  const status = useStanding().statusOf(lesson);
  return (
    <Link to={lesson.url} className={styles.link}>
      <StatusDot status={status} />
      {lesson.label}
      <span className="km-unseen">({describeStatus(status)})</span>
    </Link>
  );
}
