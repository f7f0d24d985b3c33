import Translate from '@docusaurus/Translate';
import useBrokenLinks from '@docusaurus/useBrokenLinks';
import clsx from 'clsx';
import { Children, isValidElement, useCallback, useState, type ReactNode } from 'react';
import type { PageExercise } from '../../../protocol/course/exercise';
import { Sandbox } from '../../../workbench/sandbox/Sandbox';
import { Icon } from '../../../kit/controls/Icon';
import { passExercise, useExercisePassed } from '../progress';
import { useLessons } from '../../../kit/site/useLessons';
import styles from './Exercise.module.css';
import { ExerciseFooter } from './ExerciseFooter';
import { Explanation } from './Explanation';
import { Hint } from './Hint';
import { resultOf, type Verdict } from '../../../workbench/host/verdict';

interface Props {
  exercise: PageExercise;
  /** The contents of task.mdx. */
  children: ReactNode;
}

export function Exercise({ exercise, children }: Props): ReactNode {
  const { id, title, kind, example } = exercise;
  const [verdict, setVerdict] = useState<Verdict>();
  const graph = useLessons();
  const hasPassed = useExercisePassed(id);
  const anchor = `exercise-${id.split('/').at(-1)}`;
  useBrokenLinks().collectAnchor(anchor);

  const onVerdict = useCallback(
    (next: Verdict | undefined) => {
      setVerdict(next);
      if (next?.passed) passExercise(graph, id);
    },
    [graph, id],
  );

  const parts = Children.toArray(children);
  const hints = parts.filter((part) => isValidElement(part) && part.type === Hint);
  const explanation = parts.find((part) => isValidElement(part) && part.type === Explanation);
  const task = parts.filter((part) => part !== explanation && !hints.includes(part));

  return (
    <section
      className={styles.exercise}
      aria-labelledby={anchor}
      data-exercise={id}
      data-result={resultOf(verdict)}
    >
      <div className={styles.task}>
        <p className={styles.kicker}>
          <span className={styles.kind}>
            <Icon name={kind === 'fix' ? 'search' : 'pencil'} />
            {kind === 'fix' ? (
              <Translate id="exercise.kind.fix">Fix the bug</Translate>
            ) : (
              <Translate id="exercise.kind.build">Exercise</Translate>
            )}
          </span>
          <span className={clsx(styles.badge, hasPassed && styles.earned)}>
            <Icon name="check" />
            <Translate id="exercise.passedBadge">Passed</Translate>
          </span>
        </p>
        <h3 id={anchor} className={styles.title}>
          {title}
        </h3>
        <div className={styles.prose}>{task}</div>
      </div>
      <Sandbox
        example={example}
        footer={(controls) => (
          <ExerciseFooter {...controls} {...{ exercise, hints, explanation, verdict, onVerdict }} />
        )}
      />
    </section>
  );
}
