import Link from '@docusaurus/Link';
import Translate, { translate } from '@docusaurus/Translate';
import { useEffect, useState, type ReactNode } from 'react';
import { useStore } from '../../../../kit/state/useStore';
import type { History } from '../History';
import { distinctWork, type Version } from '../storage/version';
import { Dialog } from './Dialog';
import { VersionRow } from './VersionRow';
import styles from './Versions.module.css';
import { unopened } from './wording';

export function VersionsDialog({ history, onClose }: { history: History; onClose(): void }): ReactNode {
  const versions = distinctWork(useStore(history, 'versions'));
  const current = useStore(history, 'current');
  const [hasFailed, setHasFailed] = useState(false);
  useEffect(() => void history.refresh(), [history]);

  const restoring = (version: Version): { label: string; perform(): void } => ({
    label: translate({ id: 'versions.restore', message: 'Restore' }),
    perform: () =>
      void history.restore(version).then(
        (isRestored) => isRestored && onClose(),
        () => setHasFailed(true),
      ),
  });
  const inEditor = translate({ id: 'versions.current', message: 'In the editor' });

  return (
    <Dialog title={translate({ id: 'versions.title', message: 'Versions' })} onClose={onClose}>
      <p>
        <Translate id="versions.lead">
          A version is kept each time you come back to edit, and before anything replaces your code. Restoring
          one keeps what you have now.
        </Translate>
      </p>
      {hasFailed && <p role="alert">{unopened().damaged}</p>}
      <ul className={styles.rows}>
        {versions.map((version) => (
          <VersionRow
            key={version.stamp}
            version={version}
            badge={version.stamp === current.stamp ? inEditor : undefined}
            actions={[restoring(version)]}
          />
        ))}
      </ul>
      <div className={styles.foot}>
        <Link to="/stored-work/">
          <Translate id="versions.all">All stored work</Translate>
        </Link>
        <button type="button" className="km-button" onClick={onClose}>
          <Translate id="offline.close">Close</Translate>
        </button>
      </div>
    </Dialog>
  );
}
