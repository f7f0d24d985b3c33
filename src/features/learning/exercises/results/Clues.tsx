import Translate from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import { Icon } from '../../../../kit/controls/Icon';
import notice from '../../../../kit/notices/Notice.module.css';
import type { Clue } from '../../../../workbench/host/verdict';
import { DiagnosisNote } from '../../../../workbench/inspector/diagnoses/DiagnosisNote';
import styles from './Clues.module.css';
import { LineButton, type Reveal } from './LineButton';

/** The errors and diagnoses of the check's own runs, which the preview may never have met. */
export function Clues({ clues, onReveal }: { clues: Clue[]; onReveal: Reveal }): ReactNode {
  if (clues.length === 0) return null;
  return (
    <div data-clues>
      <div className={styles.heading}>
        <Translate id="exercise.clues">While your code was being checked:</Translate>
      </div>
      <div className={styles.clues}>
        {clues.map((clue, index) =>
          clue.type === 'diagnosis' ? (
            <DiagnosisNote key={index} diagnosis={clue} onReveal={onReveal} />
          ) : (
            <div key={index} className={notice.alert} translate="no">
              <Icon name="alert" size="medium" />
              <span className={notice.message}>{clue.message}</span>
              <LineButton location={clue.location} onReveal={onReveal} />
            </div>
          ),
        )}
      </div>
    </div>
  );
}
