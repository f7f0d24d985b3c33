import Translate, { translate } from '@docusaurus/Translate';
import { useDeferredValue, useEffect, useMemo, useState, type ReactNode } from 'react';
import type { ExerciseData } from '../../../../protocol/course/exercise';
import type { Files } from '../../../../protocol/program';
import { sameFiles } from '../../../../protocol/files/files';
import { once } from '../../../../kit/controls/once';
import type { SandboxControls } from '../../../../workbench/sandbox/Sandbox';
import { markSolutionSeen, markSolutionUsed } from '../../progress';
import exerciseStyles from '../Exercise.module.css';
import { diffFiles } from './diffFiles';
import { FileChanges } from './FileChanges';
import styles from './Solution.module.css';

interface Props extends Pick<SandboxControls, 'files' | 'replace' | 'ownCode'> {
  exercise: ExerciseData;
  explanation: ReactNode;
}

export function Solution({
  exercise: { id, solution },
  files,
  replace,
  ownCode,
  explanation,
}: Props): ReactNode {
  const [attempt, setAttempt] = useState<Files>();
  useEffect(() => {
    ownCode?.read().then(setAttempt, () => setAttempt(undefined));
  }, [ownCode]);
  useEffect(() => markSolutionSeen(id), [id]);
  const isInUse = sameFiles(files, solution);
  // While the solution is in use, what is worth seeing is how it differs from the reader's own attempt.
  const mine = useDeferredValue((isInUse && ownCode && attempt) || files);
  const diffs = useMemo(() => diffFiles(mine, solution), [mine, solution]);

  async function putInEditor(): Promise<void> {
    if (isInUse) return;
    if (await replace({ cause: { kind: 'solution' }, files: () => solution, isGiven: true }))
      markSolutionUsed(id);
  }

  return (
    <div
      className={styles.solution}
      role="group"
      aria-label={translate({ id: 'exercise.solution', message: 'Solution' })}
    >
      {explanation}
      {diffs.map((diff) => (
        <FileChanges key={diff.path} diff={diff} />
      ))}
      <div className={styles.actions}>
        <button type="button" className={exerciseStyles.button} {...once(putInEditor)}>
          <Translate id="exercise.useSolution">Use solution</Translate>
        </button>
        <span aria-live="polite">
          {isInUse && ownCode && (
            <Translate id="exercise.solutionInPlace">
              The solution is in the editor. Your own code is kept.
            </Translate>
          )}
          {isInUse && !ownCode && (
            <Translate id="exercise.sameAsSolution">Your code is the same as the solution.</Translate>
          )}
        </span>
      </div>
    </div>
  );
}
