import Translate, { translate } from '@docusaurus/Translate';
import { useEffect, type ReactNode } from 'react';
import { describeLimit } from '../../../kit/describeLimit';
import type { Session } from '../session/Session';
import { useStore } from '../../../kit/state/useStore';
import styles from './Messages.module.css';
import { Notice } from '../../../kit/notices/Notice';

const GOOD_NEWS_MS = 5000;

export function Notices({ session }: { session: Session }): ReactNode {
  const { workspace } = session;
  const refusal = useStore(workspace, 'refusal');
  const outcome = useStore(session, 'outcome');
  const dismiss = translate({ id: 'workbench.dismiss', message: 'Dismiss' });

  useEffect(() => {
    if (outcome?.tone !== 'ok') return;
    const timer = setTimeout(() => session.tell(undefined), GOOD_NEWS_MS);
    return () => clearTimeout(timer);
  }, [session, outcome]);

  return (
    <>
      {refusal && (
        <Notice
          tone="warn"
          urgent
          actions={[{ label: dismiss, perform: () => workspace.set({ refusal: undefined }) }]}
        >
          <Translate id="workbench.refused" values={{ limit: describeLimit(refusal) }}>
            {'That change was not made. {limit}'}
          </Translate>
        </Notice>
      )}
      <div role="status" aria-atomic={false}>
        {outcome?.tone === 'ok' && <div className={styles.toast}>{outcome.text}</div>}
        {outcome?.tone === 'warn' && (
          <Notice tone="warn" actions={[{ label: dismiss, perform: () => session.tell(undefined) }]}>
            {outcome.text}
            {outcome.link && (
              <input
                className={styles.link}
                aria-label={translate({ id: 'workbench.share.link', message: 'Link to this code' })}
                value={outcome.link}
                readOnly
                autoFocus
                onFocus={(event) => event.target.select()}
              />
            )}
          </Notice>
        )}
      </div>
    </>
  );
}
