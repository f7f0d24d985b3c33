import { useEffect, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { Session } from '../session/Session';
import { useStore } from '../state/useStore';
import useIsBrowser from '@docusaurus/useIsBrowser';
import styles from './Code.module.css';

/** The files behind the other tabs, for where tabs do not work: on paper, and with scripts off. */
export function OtherFiles({ session }: { session: Session }): ReactNode {
  const files = useStore(session.workspace, 'files');
  const open = useStore(session.workspace, 'open');
  const hydrated = useIsBrowser();
  const [printing, setPrinting] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    window.addEventListener('beforeprint', () => flushSync(() => setPrinting(true)), listening);
    window.addEventListener('afterprint', () => setPrinting(false), listening);
    return () => listening.abort();
  }, []);

  if (hydrated && !printing) return null;
  return Object.entries(files).map(
    ([path, code]) =>
      path !== open && (
        <figure key={path} className={styles.otherFile} translate="no">
          <figcaption>{path}</figcaption>
          <pre>{code}</pre>
        </figure>
      ),
  );
}
