import Link from '@docusaurus/Link';
import Translate from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import styles from './StorageNotice.module.css';
import { useProgressKept } from './useProgress';

export function StorageNotice(): ReactNode {
  if (useProgressKept()) return null;
  const link = (
    <Link to="/progress/">
      <Translate id="progress.notKept.link">export it</Translate>
    </Link>
  );
  return (
    <p className={styles.notice}>
      <Translate id="progress.notKept" values={{ link }}>
        {
          'This browser is not keeping your progress, because its storage is blocked or full. Before you close or reload the page, {link}.'
        }
      </Translate>
    </p>
  );
}
