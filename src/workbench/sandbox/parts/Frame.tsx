import { translate } from '@docusaurus/Translate';
import { useEffect, useRef, type ReactNode } from 'react';
import { say } from '../../../kit/site/sentences';
import { inspectorOf } from '../../inspector/Inspector';
import { Runner } from '../../host/Runner';
import { useFrameAssets } from '../../host/useFrameAssets';
import { Execution } from '../session/Execution';
import type { Session } from '../session/Session';
import { growPreview } from './growPreview';
import styles from './Preview.module.css';

function distanceFromViewport(element: Element): number {
  const { top, bottom } = element.getBoundingClientRect();
  return Math.max(0, -bottom, top - window.innerHeight);
}

/** Holds the iframe, and runs the session's code in it for as long as it is mounted. */
export function Frame({ session }: { session: Session }): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const assets = useFrameAssets();

  useEffect(() => {
    const element = host.current;
    if (!element) return;
    const { title, id } = session.example;
    const runner = new Runner(element, assets, {
      title: translate(
        { id: 'workbench.preview.title', message: 'Preview of {name}' },
        { name: title ?? id },
      ),
      say,
    });
    const sandbox = element.closest('[data-sandbox]') ?? element;
    // From the first event on, so that a panel opened later has the whole story.
    inspectorOf(session.feed);
    const stop = new Execution(session, runner, {
      distance: () => distanceFromViewport(sandbox),
      isInUse: () => element.closest('[data-preview]')?.contains(document.activeElement) ?? false,
    }).start();
    const stopGrowing = growPreview(session, element);
    return () => {
      stopGrowing();
      stop();
      runner.dispose();
    };
  }, [session, assets]);

  return <div ref={host} className={styles.host} />;
}
