import Translate, { translate } from '@docusaurus/Translate';
import { useRef, useState, type ChangeEvent, type ReactNode } from 'react';
import { writeProgressFile } from '../progress/progressFile';
import { clearProgress, getProgress } from '../progress/store';
import { useLessons } from '../../../kit/site/useLessons';
import { importProgress, type Outcome } from './importProgress';
import styles from './ProgressPage.module.css';

function exportProgress(): void {
  const link = document.createElement('a');
  link.href = `data:application/json,${encodeURIComponent(writeProgressFile(getProgress()))}`;
  link.download = `dva-progress-${new Date().toISOString().slice(0, 10)}.json`;
  link.click();
}

export function ProgressActions(): ReactNode {
  const graph = useLessons();
  const picker = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<Outcome>();

  async function onPick({ target }: ChangeEvent<HTMLInputElement>): Promise<void> {
    const file = target.files?.[0];
    if (!file) return;
    setOutcome(await importProgress(file, graph));
    // So that picking the same file again is a change too.
    target.value = '';
  }

  function startOver(): void {
    const question = translate({
      id: 'progress.clear.confirm',
      message:
        'Erase your progress in this browser? Export it first if you may want it back. Your edits to examples stay.',
    });
    if (!window.confirm(question)) return;
    clearProgress();
    setOutcome({
      isError: false,
      text: translate({ id: 'progress.cleared', message: 'Your progress is erased.' }),
    });
  }

  return (
    <div className="km-screen-only">
      <div className={styles.actions}>
        <button type="button" className="km-button" onClick={() => window.print()}>
          <Translate id="progress.print">Print</Translate>
        </button>
        <button type="button" className="km-button" onClick={exportProgress}>
          <Translate id="progress.export">Export</Translate>
        </button>
        <button type="button" className="km-button" onClick={() => picker.current?.click()}>
          <Translate id="progress.import">Import</Translate>
        </button>
        <input ref={picker} type="file" accept=".json,application/json" hidden onChange={onPick} />
        <button type="button" className={`km-button ${styles.quiet}`} onClick={startOver}>
          <Translate id="progress.clear">Start over</Translate>
        </button>
      </div>
      <p role="status" className={styles.outcome}>
        {outcome?.isError === false && outcome.text}
      </p>
      {outcome?.isError && (
        <p role="alert" className={`${styles.outcome} ${styles.error}`}>
          {outcome.text}
        </p>
      )}
    </div>
  );
}
