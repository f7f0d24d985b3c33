import Link from '@docusaurus/Link';
import { translate } from '@docusaurus/Translate';
import type { CSSProperties, ReactNode } from 'react';
import type { LessonNode } from '../../../protocol/course/graph';
import { findLessons, type Standing } from '../progress/standing';
import { StatusDot } from '../StatusDot';
import { useLessons } from '../../../kit/site/useLessons';
import { describeMinutes, describeStatus } from '../wording';
import styles from './MapNode.module.css';
import type { Light } from './spotlight';

interface Props {
  lesson: LessonNode;
  height: number | undefined;
  standing: Standing;
  light: Light | 'dim' | undefined;
  onPoint(lesson: LessonNode | undefined): void;
  onFocus(lesson: LessonNode | undefined): void;
}

export function MapNode({ lesson, height, standing, light, onPoint, onFocus }: Props): ReactNode {
  const status = standing.statusOf(lesson);
  const before = findLessons(useLessons(), lesson.requires).map(({ label }) => label);
  const facts = [
    describeMinutes(lesson.minutes),
    before.length > 0 &&
      translate({ id: 'map.after', message: 'after {lessons}' }, { lessons: before.join('; ') }),
  ];
  const isOffPath = !standing.route.includes(lesson);
  return (
    // Link keeps the mouse handlers for itself, to preload the page.
    <li
      style={{ '--row': height } as CSSProperties}
      onPointerEnter={() => onPoint(lesson)}
      onPointerLeave={() => onPoint(undefined)}
      onFocus={() => onFocus(lesson)}
      onBlur={() => onFocus(undefined)}
    >
      <Link
        to={lesson.url}
        className={styles.node}
        data-lesson={lesson.id}
        data-progress={status}
        data-light={light}
        data-off-path={isOffPath || undefined}
      >
        <StatusDot status={status} />
        <span className={styles.label}>{lesson.label}</span>
        <span className={styles.facts}>
          <span className="km-unseen">
            , {describeStatus(status)}
            {isOffPath && `, ${translate({ id: 'map.offPath', message: 'Not on your path' })}`},{' '}
          </span>
          {facts.filter(Boolean).join(' · ')}
        </span>
      </Link>
    </li>
  );
}
