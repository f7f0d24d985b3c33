import { translate } from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import { Icon } from '../../kit/controls/Icon';
import styles from './PathPicker.module.css';
import { findLessons, totalMinutes } from './progress/standing';
import { choosePath } from './progress/store';
import { useStanding } from './progress/useStanding';
import { useLessons } from '../../kit/site/useLessons';
import { describeLessonCount, describeMinutes } from './wording';

/** The onboarding paths. Pressing the chosen one again goes back to the whole map. */
export function PathPicker({ className }: { className?: string }): ReactNode {
  const graph = useLessons();
  const chosen = useStanding().path;
  return (
    <div
      role="group"
      aria-label={translate({ id: 'paths.label', message: 'Onboarding paths' })}
      className={`${styles.paths} ${className ?? ''}`}
    >
      {graph.paths.map((path) => (
        <button
          key={path.id}
          type="button"
          className={styles.path}
          data-path={path.id}
          aria-pressed={path === chosen}
          onClick={() => choosePath(path === chosen ? undefined : path.id)}
        >
          <span className={styles.tick}>
            <Icon name="check" />
          </span>
          <span className={styles.top}>
            <strong>{path.title}</strong>{' '}
            <span className={styles.time}>
              {describeLessonCount(path.lessons.length)} ·{' '}
              {describeMinutes(totalMinutes(findLessons(graph, path.lessons)))}
            </span>
          </span>{' '}
          <span className={styles.description}>{path.description}</span>
        </button>
      ))}
    </div>
  );
}
