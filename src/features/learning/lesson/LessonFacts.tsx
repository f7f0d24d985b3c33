import Translate from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import type { LessonNode } from '../../../protocol/course/graph';
import { Icon } from '../../../kit/controls/Icon';
import { LessonLink } from '../LessonLink';
import { findLessons } from '../progress/standing';
import { useLessons } from '../../../kit/site/useLessons';
import { describeMinutes } from '../wording';
import styles from './Lesson.module.css';

/** What a reader wants to know before starting: how long it takes and what it builds on. */
export function LessonFacts({ lesson }: { lesson: LessonNode }): ReactNode {
  const required = findLessons(useLessons(), lesson.requires);
  return (
    <div className={styles.facts}>
      <span className={styles.group}>
        <Icon name="clock" /> {describeMinutes(lesson.minutes)}
      </span>
      <span className={styles.group} data-prerequisites="">
        {required.length > 0 ? (
          <Translate id="lesson.requires">Builds on</Translate>
        ) : (
          <Translate id="lesson.requiresNothing">No prerequisites</Translate>
        )}
        {required.map((other) => (
          <LessonLink key={other.id} lesson={other} />
        ))}
      </span>
      {lesson.exercises.length > 0 && (
        <a href="#test-out" className="km-screen-only">
          <Translate id="lesson.testOut">Know this already? Test out</Translate>
        </a>
      )}
    </div>
  );
}
