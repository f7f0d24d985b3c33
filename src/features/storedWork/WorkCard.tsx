import Link from '@docusaurus/Link';
import { useHistory } from '@docusaurus/router';
import Translate, { translate } from '@docusaurus/Translate';
import useBaseUrl from '@docusaurus/useBaseUrl';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import { useId, useState, type ReactNode } from 'react';
import type { Version } from '../../workbench/sandbox/versions/storage/version';
import { versionStore } from '../../workbench/sandbox/versions/storage/VersionStore';
import { VersionRow } from '../../workbench/sandbox/versions/views/VersionRow';
import versionStyles from '../../workbench/sandbox/versions/views/Versions.module.css';
import { unopened } from '../../workbench/sandbox/versions/views/wording';
import { formatSize } from './formatSize';
import type { Work } from './listWork';
import styles from './StoredWork.module.css';
import { downloadUnreadable, downloadVersion, linkToVersion } from './takeOut';
import { useHome } from './useHome';

interface Props {
  work: Work;
  /** Does something, and tells the reader if it fails. */
  attempt(action: () => Promise<unknown>): void;
  /** The same, once the reader has agreed to the question. */
  free(question: string, remove: () => Promise<unknown>): void;
}

export function WorkCard({ work, attempt, free }: Props): ReactNode {
  const { example, versions, unreadable, bytes } = work;
  const { currentLocale } = useDocusaurusContext().i18n;
  const { name, place, url } = useHome(work);
  const playground = useBaseUrl('/playground/');
  const history = useHistory();
  const titleId = useId();
  const [showsAll, setShowsAll] = useState(false);
  const fault = work.fault ?? unreadable[0]?.reason;

  const actionsFor = (version: Version): { label: string; perform(): void }[] => [
    {
      label: translate({ id: 'workbench.openInPlayground', message: 'Open in playground' }),
      perform: () => attempt(async () => history.push(playground + (await linkToVersion(version)))),
    },
    {
      label: translate({ id: 'workbench.download', message: 'Download' }),
      perform: () => attempt(() => downloadVersion(version)),
    },
    ...(versions.length > 1 ? [deleting(version)] : []),
  ];
  const deleting = (version: Version): { label: string; perform(): void } => ({
    label: translate({ id: 'stored.deleteVersion', message: 'Delete version' }),
    perform: () =>
      free(translate({ id: 'stored.deleteVersion.confirm', message: 'Delete this version for good?' }), () =>
        versionStore.remove(version),
      ),
  });
  const deleteWork = (): void =>
    free(
      translate(
        { id: 'stored.delete.confirm', message: 'Delete “{name}” and all its versions for good?' },
        { name },
      ),
      () => versionStore.clear(example),
    );

  const deleteUnreadable = (): void =>
    free(
      translate({
        id: 'stored.deleteRecord.confirm',
        message: 'Delete what cannot be opened, for good? The other versions stay.',
      }),
      () => versionStore.removeUnreadable(example),
    );

  return (
    <article className={styles.card} aria-labelledby={titleId} data-stored={example}>
      <header>
        <div>
          <h2 id={titleId}>{url ? <Link to={url}>{name}</Link> : name}</h2>
          <p>
            {place} · {formatSize(bytes, currentLocale)}
          </p>
        </div>
        <button type="button" className="km-button" aria-describedby={titleId} onClick={deleteWork}>
          <Translate id="stored.delete">Delete</Translate>
        </button>
      </header>
      {fault && (
        <p className={styles.warning}>
          {unopened()[fault]}{' '}
          {unreadable.length > 0 && (
            <button
              type="button"
              className="km-button"
              onClick={() => downloadUnreadable(example, unreadable)}
            >
              <Translate id="stored.downloadRecord">Download it as text</Translate>
            </button>
          )}{' '}
          {unreadable.length > 0 && versions.length > 0 && (
            <button type="button" className="km-button" onClick={deleteUnreadable}>
              <Translate id="stored.deleteRecord">Delete only that</Translate>
            </button>
          )}
        </p>
      )}
      <ul className={versionStyles.rows}>
        {versions.slice(0, showsAll ? undefined : 1).map((version) => (
          <VersionRow key={version.stamp} version={version} actions={actionsFor(version)} />
        ))}
      </ul>
      {versions.length > 1 && (
        <button
          type="button"
          className={styles.more}
          aria-expanded={showsAll}
          onClick={() => setShowsAll(!showsAll)}
        >
          {translate(
            { id: 'stored.earlier', message: 'Earlier versions: {count}' },
            { count: versions.length - 1 },
          )}
        </button>
      )}
    </article>
  );
}
