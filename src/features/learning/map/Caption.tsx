import Translate from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import type { LessonNode } from '../../../protocol/course/graph';
import { describeMinutes } from '../wording';
import styles from './KnowledgeMap.module.css';

interface Props {
  lesson: LessonNode | undefined;
  description: string | undefined;
}

/** Describes the lesson that is pointed at, and stays in view while the map is. */
export function Caption({ lesson, description }: Props): ReactNode {
  if (!lesson) {
    return (
      <p className={styles.caption}>
        <Translate id="map.help">
          Lines run from a lesson to those that build on it, in the colour of its area. Point at a lesson, or
          tab to it, to trace them.
        </Translate>
      </p>
    );
  }
  return (
    <p className={`${styles.caption} ${styles.describing}`}>
      <span className={styles.about}>
        <strong>{lesson.label}</strong> · {describeMinutes(lesson.minutes)} · {description}
      </span>
      <span className={styles.key} data-light="leads">
        <Translate id="map.leads">Leads to it</Translate>
      </span>
      <span className={styles.key} data-light="unlocks">
        <Translate id="map.unlocks">It unlocks</Translate>
      </span>
    </p>
  );
}
