import Link from '@docusaurus/Link';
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

  async function startOver(): Promise<void> {
    const question = translate({
      id: 'progress.startOver.confirm',
      message:
        'Erase your progress in this browser, and put every exercise back to its start? Export your progress first if you may want it back. Your code is kept as a version.',
    });
    if (!window.confirm(question)) return;
    clearProgress();
    const areAllBack = await import('../../../workbench/sandbox/versions/startOver')
      .then(({ startOver }) => startOver(graph.lessons.flatMap(({ exercises }) => exercises)))
      .catch(() => false);
    const text = areAllBack
      ? translate({ id: 'progress.cleared', message: 'Your progress is erased.' })
      : translate({
          id: 'progress.startOver.codeStayed',
          message:
            'Your progress is erased, but some exercises could not be put back to their start. Try again, or press Reset in each.',
        });
    setOutcome({ isError: !areAllBack, text });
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
        <Link to="/stored-work/" className="km-button">
          <Translate id="stored.title">Stored work</Translate>
        </Link>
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
