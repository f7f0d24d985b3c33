import Translate, { translate } from '@docusaurus/Translate';
import clsx from 'clsx';
import { useMemo, useState, type ReactNode } from 'react';
import type { PageExercise } from '../../../protocol/course/exercise';
import type { Files } from '../../../protocol/program';
import { sameFiles } from '../../../protocol/files/files';
import { OnDemand } from '../../../kit/state/OnDemand';
import { useStore } from '../../../kit/state/useStore';
import { Icon } from '../../../kit/controls/Icon';
import { once } from '../../../kit/controls/once';
import type { SandboxControls } from '../../../workbench/sandbox/Sandbox';
import styles from './Exercise.module.css';
import { resultOf, type Verdict } from '../../../workbench/host/verdict';
import { summarise } from './results/summarise';

interface Props extends SandboxControls {
  exercise: PageExercise;
  hints: ReactNode[];
  explanation: ReactNode;
  verdict?: Verdict;
  onVerdict(verdict: Verdict | undefined): void;
}

export function ExerciseFooter(props: Props): ReactNode {
  const { exercise, files, finalFiles, reveal, replace, ownCode, hints, explanation, verdict, onVerdict } =
    props;
  // A new object for each press, so that the same files can be checked again.
  const [attempt, setAttempt] = useState<{ files: Files }>();
  const [hintsShown, setHintsShown] = useState(0);
  const [showsSolution, setShowsSolution] = useState(false);
  const panels = useMemo(
    () => new OnDemand(() => import('./panels').then(({ loadPanels }) => loadPanels(exercise))),
    [exercise],
  );
  const loaded = useStore(panels, 'module');
  const isUnavailable = useStore(panels, 'failed') && (attempt !== undefined || showsSolution);
  const result = resultOf(verdict);
  const isStale = result !== undefined && attempt !== undefined && !sameFiles(attempt.files, files);

  function check(): void {
    panels.load();
    onVerdict(undefined);
    void finalFiles().then((final) => setAttempt({ files: final }));
  }

  function toggleSolution(): void {
    panels.load();
    setShowsSolution(!showsSolution || isUnavailable);
  }

  function status(): string | undefined {
    if (isUnavailable) {
      return translate({
        id: 'exercise.unavailable',
        message: 'That did not load. Are you online? Press the button to try again.',
      });
    }
    if (isStale)
      return translate({ id: 'exercise.stale', message: 'The code has changed since this result.' });
    if (verdict) return summarise(verdict);
    return attempt && translate({ id: 'exercise.checking', message: 'Checking…' });
  }

  return (
    <div className={styles.footer}>
      <div className={styles.bar}>
        <button type="button" className={clsx(styles.button, styles.primary)} onClick={check}>
          <Icon name="check" />
          <Translate id="exercise.check">Check</Translate>
        </button>
        <p
          role="status"
          className={styles.status}
          data-tone={isStale ? undefined : result && (result === 'passed' ? 'ok' : 'danger')}
        >
          {status()}
        </p>
        {ownCode && (
          <button
            type="button"
            className={clsx(styles.button, styles.back)}
            {...once(({ currentTarget }) => {
              // The button is about to go; the keyboard's place should stay in this sandbox.
              currentTarget.closest<HTMLElement>('[data-sandbox]')?.focus({ preventScroll: true });
              ownCode.bringBack();
            })}
          >
            <Translate id="exercise.backToMyCode">Back to my code</Translate>
          </button>
        )}
        {hints.length > 0 && (
          <button
            type="button"
            className={styles.button}
            aria-disabled={hintsShown === hints.length}
            onClick={() => setHintsShown(Math.min(hintsShown + 1, hints.length))}
          >
            <Translate id="exercise.hint">Hint</Translate>
            <span className={styles.hintDots} aria-hidden="true">
              {hints.map((_, index) => (
                <i key={index} data-used={index < hintsShown} />
              ))}
            </span>
          </button>
        )}
        <button
          type="button"
          className={styles.button}
          aria-expanded={showsSolution}
          onClick={toggleSolution}
        >
          <Translate id="exercise.showSolution">Show solution</Translate>
        </button>
      </div>
      {loaded && attempt && (
        <loaded.CheckRun exercise={loaded.exercise} {...{ attempt, verdict, onVerdict }} onReveal={reveal} />
      )}
      <div className={styles.hints} aria-live="polite">
        {hints.slice(0, hintsShown)}
      </div>
      {loaded && showsSolution && (
        <loaded.Solution exercise={loaded.exercise} {...{ files, replace, ownCode, explanation }} />
      )}
    </div>
  );
}
