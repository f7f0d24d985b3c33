import Translate from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import type { FileDiff } from './diffFiles';
import { Hunk } from './Hunk';
import styles from './Solution.module.css';

export function FileChanges({ diff: { path, hunks } }: { diff: FileDiff }): ReactNode {
  return (
    <figure className={styles.file}>
      <figcaption>
        <span className={styles.path} translate="no">
          {path}
        </span>
        <span className={styles.removedKey}>
          <Translate id="exercise.diff.yours">− yours</Translate>
        </span>
        <span className={styles.addedKey}>
          <Translate id="exercise.diff.solution">+ solution</Translate>
        </span>
      </figcaption>
      {hunks.map((hunk) => (
        <Hunk key={hunk.line} path={path} hunk={hunk} />
      ))}
    </figure>
  );
}
