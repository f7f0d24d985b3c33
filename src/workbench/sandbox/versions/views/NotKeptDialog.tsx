import Translate, { translate } from '@docusaurus/Translate';
import { useState, type ReactNode } from 'react';
import type { HistoryState } from '../History';
import { Dialog } from './Dialog';
import styles from './Versions.module.css';
import { describeFailure } from './wording';

interface Props {
  question: NonNullable<HistoryState['question']>;
  download(): Promise<void>;
}

export function NotKeptDialog({ question: { reason, answer }, download }: Props): ReactNode {
  const [failure, setFailure] = useState<string>();
  const title = translate({ id: 'versions.notKept.title', message: 'Your code cannot be kept' });
  return (
    <Dialog title={title} isUrgent onClose={() => answer(false)}>
      <p>
        {reason === 'full' ? (
          <Translate id="versions.notKept.full">
            This browser’s storage is full, so the code that this would replace cannot be kept as a version.
            Nothing has changed yet. Download your code first.
          </Translate>
        ) : (
          <Translate id="versions.notKept.blocked">
            This browser blocks storage, so the code that this would replace cannot be kept as a version.
            Nothing has changed yet. Download your code first.
          </Translate>
        )}
      </p>
      {failure && <p role="alert">{failure}</p>}
      <div className={styles.actions}>
        <button
          type="button"
          className="km-button km-button--primary"
          onClick={() => download().catch((error: unknown) => setFailure(describeFailure(error)))}
        >
          <Translate id="versions.notKept.download">Download my code</Translate>
        </button>
        <button type="button" className="km-button" onClick={() => answer(true)}>
          <Translate id="versions.notKept.replace">Replace anyway</Translate>
        </button>
        <button type="button" className="km-button" onClick={() => answer(false)}>
          <Translate id="versions.notKept.cancel">Cancel</Translate>
        </button>
      </div>
    </Dialog>
  );
}
