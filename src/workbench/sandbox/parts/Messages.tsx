import Translate from '@docusaurus/Translate';
import type { CSSProperties, ReactNode } from 'react';
import { editorModule, liveModule } from '../modules';
import type { Session } from '../session/Session';
import { historyModule } from '../versions/historyModule';
import { useOnDemand } from '../../../kit/state/OnDemand';
import { useStore } from '../../../kit/state/useStore';
import { Notice } from '../../../kit/notices/Notice';

/** All that a sandbox has to tell the reader: errors, and notices about edits and links. */
export function Messages({ session, className }: { session: Session; className?: string }): ReactNode {
  const awake = useStore(session, 'awake');
  const live = useOnDemand(liveModule, awake);
  const failures = [
    useStore(liveModule, 'failed'),
    useStore(editorModule, 'failed'),
    useStore(historyModule, 'failed'),
  ];
  const retry = (): void => [liveModule, editorModule, historyModule].forEach((module) => module.load());
  const history = useStore(session, 'history');
  const showsVersions = useStore(session, 'showsVersions');
  const HistoryViews = useStore(historyModule, 'module')?.HistoryViews;
  const lines = useStore(session.workspace, 'changed') ? undefined : session.example.shows.messageLines;
  return (
    <div className={className} style={{ '--message-lines': lines } as CSSProperties}>
      {awake && failures.includes(true) && (
        <Notice
          tone="warn"
          urgent
          actions={[{ label: <Translate id="workbench.retry">Try again</Translate>, perform: retry }]}
        >
          <Translate id="workbench.loadFailed">Part of the sandbox did not load. Are you offline?</Translate>
        </Notice>
      )}
      {live && (
        <>
          <live.Alerts session={session} />
          <live.Diagnoses feed={session.feed} onReveal={session.workspace.reveal} />
          <live.Notices session={session} />
          <live.Announcer session={session} />
        </>
      )}
      {history && HistoryViews && (
        <HistoryViews
          history={history}
          showsVersions={showsVersions}
          setShowsVersions={(shows) => session.set({ showsVersions: shows })}
          reset={session.reset}
          download={async () => (await import('../toolbar/actions')).download(session)}
        />
      )}
    </div>
  );
}
