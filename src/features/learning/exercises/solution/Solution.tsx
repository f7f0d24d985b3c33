import Translate, { translate } from '@docusaurus/Translate';
import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import type { Files } from '../../../../protocol/program';
import { sameFiles } from '../../../../protocol/files/files';
import exerciseStyles from '../Exercise.module.css';
import { diffFiles } from './diffFiles';
import { FileChanges } from './FileChanges';
import styles from './Solution.module.css';

interface Props {
  isOpen: boolean;
  solution: Files;
  files: Files;
  replaceFiles(files: Files): void;
  explanation: ReactNode;
}

export function Solution({ isOpen, solution, files, replaceFiles, explanation }: Props): ReactNode {
  const [replaced, setReplaced] = useState<Files>();
  const isInUse = sameFiles(files, solution);
  const canUndo = isInUse && replaced !== undefined;
  // While the solution is in use, what is worth seeing is how it differs from the reader's own attempt.
  const mine = useDeferredValue(canUndo ? replaced : files);
  const diffs = useMemo(() => (isOpen ? diffFiles(mine, solution) : []), [isOpen, mine, solution]);
  if (!isOpen) return null;

  function swap(): void {
    if (canUndo) return replaceFiles(replaced);
    if (!isInUse) setReplaced(files);
    replaceFiles(solution);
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
        {/* One button in both states, so that the focus stays on it. */}
        <button type="button" className={exerciseStyles.button} onClick={swap}>
          {canUndo ? (
            <Translate id="exercise.undo">Undo</Translate>
          ) : (
            <Translate id="exercise.useSolution">Use solution</Translate>
          )}
        </button>
        <span aria-live="polite">
          {canUndo && (
            <Translate id="exercise.solutionInUse">
              The solution is in the editor. Undo brings your code back.
            </Translate>
          )}
          {diffs.length === 0 && !canUndo && (
            <Translate id="exercise.sameAsSolution">Your code is the same as the solution.</Translate>
          )}
        </span>
      </div>
    </div>
  );
}
