import clsx from 'clsx';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Session } from '../session/Session';
import styles from './FileBar.module.css';
import { FileMenu } from './FileMenu';
import { FileTabs } from './FileTabs';

/** The file tabs, joined by a menu when they do not all fit. */
export function FileBar({ session, className }: { session: Session; className?: string }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const [overflows, setOverflows] = useState(false);

  useEffect(() => {
    const bar = element.current;
    const tabs = bar?.firstElementChild;
    if (!bar || !tabs) return;
    // Against the whole bar, so that the menu's own width is never the reason for the menu.
    const observer = new ResizeObserver(() => setOverflows(tabs.scrollWidth > bar.clientWidth));
    observer.observe(bar);
    observer.observe(tabs);
    return () => observer.disconnect();
  }, []);

  return (
    <div ref={element} className={clsx(styles.bar, className)}>
      <FileTabs session={session} />
      {overflows && <FileMenu workspace={session.workspace} />}
    </div>
  );
}
