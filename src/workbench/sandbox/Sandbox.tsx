import clsx from 'clsx';
import type { CSSProperties, ReactNode } from 'react';
import { SandboxTests } from './parts/SandboxTests';
import type { Example } from '../../protocol/course/example';
import { CodePane } from './parts/CodePane';
import { Footer, type SandboxControls } from './parts/Footer';
import { Header } from './parts/Header';
import { Messages } from './parts/Messages';
import { Panels } from './parts/Panels';
import { Preview } from './parts/Preview';
import { SandboxRoot } from './parts/SandboxRoot';
import styles from './Sandbox.module.css';
import { useSession } from './session/useSession';
import { useStore } from '../../kit/state/useStore';

export type { SandboxControls };

export interface SandboxProps {
  example: Example;
  /** Drawn at the bottom, as an exercise draws its checks. */
  footer?: (controls: SandboxControls) => ReactNode;
}

/** How much room the preview gets before anything has run. */
function sizeOf({ kind, files, shows }: Example): 'small' | 'medium' | 'app' {
  if (shows.addressBar || Object.keys(files).length > 8) return 'app';
  return kind === 'project' ? 'medium' : 'small';
}

/** An example that the reader can edit and run. The server draws all of it but the results. */
export function Sandbox({ example, footer }: SandboxProps): ReactNode {
  const session = useSession(example);
  const hasPreview = useStore(session, 'hasPreview');
  const isChanged = useStore(session.workspace, 'changed');
  const tests = (isChanged ? undefined : example.shows.testRows) ?? example.shows.tests;
  return (
    <SandboxRoot
      session={session}
      className={clsx(
        styles.sandbox,
        hasPreview && [styles.withPreview, styles[sizeOf(example)], example.shows.store && styles.withStore],
      )}
    >
      <Header session={session} />
      <div className={styles.body}>
        <CodePane session={session} />
        <Messages session={session} className={styles.messages} />
        <Preview session={session} className={styles.preview} />
      </div>
      <div className={clsx(tests && styles.tests)} style={{ '--tests': tests } as CSSProperties}>
        <SandboxTests session={session} />
      </div>
      <Panels session={session} className={clsx(!footer && styles.last)} />
      {footer && <Footer session={session} draw={footer} />}
    </SandboxRoot>
  );
}
