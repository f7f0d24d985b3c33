import Link from '@docusaurus/Link';
import Translate, { translate } from '@docusaurus/Translate';
import { useState, type ReactNode } from 'react';
import { Notice } from '../../../../kit/notices/Notice';
import { useStore } from '../../../../kit/state/useStore';
import type { History } from '../History';
import { NotKeptDialog } from './NotKeptDialog';
import styles from './Versions.module.css';
import { VersionsDialog } from './VersionsDialog';
import { storedWorkTitle, troubles, unopened } from './wording';

interface Props {
  history: History;
  showsVersions: boolean;
  setShowsVersions(shows: boolean): void;
  reset(): void;
  download(): Promise<void>;
}

/** What the reader has to know, or to decide, about stored work. */
export function HistoryViews({
  history,
  showsVersions,
  setShowsVersions,
  reset,
  download,
}: Props): ReactNode {
  const trouble = useStore(history, 'trouble');
  const fault = useStore(history, 'unopened');
  const outdated = useStore(history, 'outdated');
  const justReplaced = useStore(history, 'justReplaced');
  const question = useStore(history, 'question');
  const current = useStore(history, 'current');
  const [newest] = useStore(history, 'versions');
  const [dismissedId, setDismissedId] = useState<string>();
  const isFromOtherTab =
    newest && !newest.given && !newest.cause && newest.time > current.time && newest.stamp !== current.stamp;

  // In a tab of its own, since leaving this one may lose what is not stored.
  const storedWork = (
    <Link to="/stored-work/" target="_blank" className={styles.inText}>
      {storedWorkTitle()}
    </Link>
  );
  const keep = {
    label: translate({ id: 'workbench.edits.keep', message: 'Keep my edits' }),
    perform: () => history.confirm(),
  };
  const retry = { ...keep, label: translate({ id: 'workbench.retry', message: 'Try again' }) };
  const useNew = {
    label: translate({ id: 'workbench.edits.useNew', message: 'Use the new code' }),
    perform: reset,
  };
  const undo = {
    label: translate({ id: 'workbench.reset.undo', message: 'Undo' }),
    perform: () => history.undo(),
  };
  const compare = {
    label: translate({ id: 'versions.see', message: 'See both' }),
    perform: () => setShowsVersions(true),
  };
  const dismiss = {
    label: translate({ id: 'workbench.dismiss', message: 'Dismiss' }),
    perform: () => setDismissedId(newest?.id),
  };

  return (
    <>
      <div role="status" aria-atomic={false}>
        {trouble && (
          <Notice tone="warn" actions={{ deleted: [keep], full: [retry], blocked: [] }[trouble]}>
            {troubles()[trouble]} {trouble === 'full' && storedWork}
          </Notice>
        )}
        {fault && (
          <Notice tone="warn">
            {unopened()[fault]} {storedWork}
          </Notice>
        )}
        {outdated && (
          <Notice tone="info" actions={[keep, useNew]}>
            <Translate id="workbench.edits.outdated">
              This example has changed since you edited it. You are looking at your version.
            </Translate>
          </Notice>
        )}
        {isFromOtherTab && newest.id !== dismissedId && (
          <Notice tone="info" actions={[compare, dismiss]}>
            <Translate id="workbench.edits.rival">
              Another tab saved different edits to this code. Both versions are kept.
            </Translate>
          </Notice>
        )}
        {justReplaced?.kind === 'reset' && (
          <Notice tone="info" actions={[undo]}>
            <Translate id="workbench.reset.done">The original code is back.</Translate>
          </Notice>
        )}
      </div>
      {showsVersions && <VersionsDialog history={history} onClose={() => setShowsVersions(false)} />}
      {question && <NotKeptDialog question={question} download={download} />}
    </>
  );
}
