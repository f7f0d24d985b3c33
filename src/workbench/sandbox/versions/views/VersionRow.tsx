import { translate } from '@docusaurus/Translate';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import { useId, useState, type ReactNode } from 'react';
import type { Version } from '../storage/version';
import { VersionFiles } from './VersionFiles';
import styles from './Versions.module.css';
import { describeCause } from './wording';

interface Props {
  version: Version;
  /** Stands in place of the buttons. */
  badge?: string;
  actions: { label: string; perform(): void }[];
}

/** A version's cause, time and last edited line. It unfolds to show the files. */
export function VersionRow({ version, badge, actions }: Props): ReactNode {
  const { currentLocale } = useDocusaurusContext().i18n;
  const [isUnfolded, setIsUnfolded] = useState(false);
  const summaryId = useId();
  const { time, preview } = version;
  return (
    <li className={styles.row} data-version={version.cause?.kind ?? 'edited'}>
      <button
        id={summaryId}
        type="button"
        className={styles.summary}
        aria-expanded={isUnfolded}
        title={translate({ id: 'versions.showCode', message: 'Show the code' })}
        onClick={() => setIsUnfolded(!isUnfolded)}
      >
        <span>
          <b>{describeCause(version)}</b>{' '}
          {time > 0 && (
            <time dateTime={new Date(time).toISOString()}>
              {new Date(time).toLocaleString(currentLocale, { dateStyle: 'medium', timeStyle: 'medium' })}
            </time>
          )}
        </span>
        <small translate="no">
          {preview.path}: {preview.line}
        </small>
      </button>
      <div className={styles.actions}>
        {badge ? (
          <span className={styles.badge}>{badge}</span>
        ) : (
          actions.map(({ label, perform }) => (
            <button
              key={label}
              type="button"
              className="km-button"
              aria-describedby={summaryId}
              onClick={perform}
            >
              {label}
            </button>
          ))
        )}
      </div>
      {isUnfolded && <VersionFiles version={version} />}
    </li>
  );
}
