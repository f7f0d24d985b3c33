import { translate } from '@docusaurus/Translate';
import { useEffect, useState, type ReactNode } from 'react';
import type { Session } from '../session/Session';
import { useStore } from '../state/useStore';
import styles from './Messages.module.css';

const QUIET_MS = 1000;

/** Tells a screen reader how the reader's own run went, once typing and logging have paused. Alerts speak for themselves. */
export function Announcer({ session }: { session: Session }): ReactNode {
  const ready = useStore(session, 'status') === 'ready';
  const touched = useStore(session, 'touched');
  const count = useStore(session.log, 'count');
  const [announcement, setAnnouncement] = useState('');

  useEffect(() => {
    setAnnouncement('');
    if (!ready || !touched) return;
    const timer = setTimeout(() => {
      if (session.state.place !== 'visible') return;
      setAnnouncement(
        count === 0
          ? translate({ id: 'workbench.announce.silent', message: 'The code ran without errors.' })
          : translate(
              { id: 'workbench.announce.logged', message: 'The code ran. Rows in the console: {count}.' },
              { count },
            ),
      );
    }, QUIET_MS);
    return () => clearTimeout(timer);
  }, [session, ready, touched, count]);

  return (
    <div aria-live="polite" className={styles.spoken}>
      {announcement}
    </div>
  );
}
