import { translate } from '@docusaurus/Translate';
import { useEffect, useState, type ReactNode } from 'react';
import type { ConsoleLog } from '../../inspector/console/ConsoleLog';
import type { Session } from '../session/Session';
import { useStore } from '../../../kit/state/useStore';
import styles from './Messages.module.css';

const QUIET_MS = 1000;
const MOST_SPOKEN_CHARACTERS = 200;

/** The start of the output. A reader who wants the rest goes to the console. */
function readOut({ state }: ConsoleLog): string {
  const rows = state.blocks[0]?.rows ?? [];
  const text = rows.map(({ values }) => values.map((value) => value.text).join(' ')).join('; ');
  return text.length > MOST_SPOKEN_CHARACTERS ? `${text.slice(0, MOST_SPOKEN_CHARACTERS)}…` : text;
}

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
              {
                id: 'workbench.announce.rows',
                message: 'The code ran. Rows in the console: {count}. {rows}',
              },
              { count, rows: readOut(session.log) },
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
