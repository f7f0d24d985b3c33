import Translate, { translate } from '@docusaurus/Translate';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import { useCallback, useEffect, useRef, useState, type ReactNode } from 'react';
import { versionStore } from '../../workbench/sandbox/versions/storage/VersionStore';
import { describeFailure, storedWorkTitle } from '../../workbench/sandbox/versions/views/wording';
import { formatSize } from './formatSize';
import { listWork, type Work } from './listWork';
import styles from './StoredWork.module.css';
import { WorkCard } from './WorkCard';

export function StoredWork(): ReactNode {
  const { currentLocale } = useDocusaurusContext().i18n;
  const [all, setAll] = useState<Work[]>();
  const [failure, setFailure] = useState<string>();
  const heading = useRef<HTMLHeadingElement>(null);
  const refresh = useCallback(() => listWork().then(setAll), []);

  useEffect(() => {
    void refresh();
    // The reader may have been working in another tab.
    window.addEventListener('focus', refresh);
    return () => window.removeEventListener('focus', refresh);
  }, [refresh]);

  function attempt(action: () => Promise<unknown>): void {
    setFailure(undefined);
    action().catch((error: unknown) => setFailure(describeFailure(error)));
  }

  function free(question: string, remove: () => Promise<unknown>): void {
    if (!window.confirm(question)) return;
    // The button is about to go.
    heading.current?.focus({ preventScroll: true });
    attempt(() => remove().finally(refresh));
  }

  const freeAll = (works: Work[]): void =>
    free(
      translate({
        id: 'stored.deleteAll.confirm',
        message: 'Delete all your stored code for good? Your progress stays.',
      }),
      () => Promise.all(works.map(({ example }) => versionStore.clear(example))),
    );
  const total = all?.reduce((sum, { bytes }) => sum + bytes, 0) ?? 0;

  return (
    <main className={styles.page} aria-busy={!all}>
      <h1 ref={heading} tabIndex={-1}>
        {storedWorkTitle()}
      </h1>
      <p className={styles.lead}>
        <Translate id="stored.lead">
          Your edits to examples, your playground and the links that you edited are kept in this browser, with
          their earlier versions. The site deletes none of them unless you ask.
        </Translate>
      </p>
      {failure && (
        <p role="alert" className={styles.warning}>
          {failure}
        </p>
      )}
      <div className={styles.total}>
        <p role="status">
          {all?.length === 0 && <Translate id="stored.nothing">Nothing is stored.</Translate>}
          {all?.[0] &&
            translate(
              { id: 'stored.total', message: '{size} in all' },
              { size: formatSize(total, currentLocale) },
            )}
        </p>
        {all?.[1] && (
          <button type="button" className="km-button" onClick={() => freeAll(all)}>
            <Translate id="stored.deleteAll">Delete all</Translate>
          </button>
        )}
      </div>
      {all?.map((work) => (
        <WorkCard key={work.example} work={work} attempt={attempt} free={free} />
      ))}
    </main>
  );
}
