import Link from '@docusaurus/Link';
import Translate, { translate } from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import type { LessonNode } from '../../../protocol/course/graph';
import { Icon } from '../../../kit/controls/Icon';
import { LessonLink } from '../LessonLink';
import { useStanding } from '../progress/useStanding';
import { useLessons } from '../../../kit/site/useLessons';
import { describeMinutes } from '../wording';
import styles from './Lesson.module.css';

export function WhatNext({ lesson }: { lesson: LessonNode }): ReactNode {
  const { lessons } = useLessons();
  const { path, route } = useStanding();
  const isOnPath = path !== undefined && route.includes(lesson);
  const order = isOnPath ? route : lessons;
  const next = order[order.indexOf(lesson) + 1];
  const unlocked = lessons.filter(({ requires }) => requires.includes(lesson.id));
  const kicker = isOnPath
    ? translate({ id: 'lesson.nextOnPath', message: 'Next on your path' })
    : translate({ id: 'lesson.next', message: 'Next lesson' });
  return (
    <nav
      className={styles.whatNext}
      aria-label={translate({ id: 'lesson.whatNext', message: 'What comes next' })}
    >
      <Link to={next?.url ?? '/progress/'} className={styles.next}>
        <small>
          {next
            ? `${kicker} · ${describeMinutes(next.minutes)}`
            : translate({ id: 'lesson.last', message: 'That was the last lesson' })}
        </small>{' '}
        <strong>
          {next?.label ?? translate({ id: 'lesson.seeProgress', message: 'See your progress' })}
        </strong>
        <Icon name="forward" />
      </Link>
      {unlocked.length > 0 && (
        <div className={styles.group}>
          <Translate id="lesson.unlocks">This lesson unlocks</Translate>
          {unlocked.map((other) => (
            <LessonLink key={other.id} lesson={other} />
          ))}
        </div>
      )}
    </nav>
  );
}
