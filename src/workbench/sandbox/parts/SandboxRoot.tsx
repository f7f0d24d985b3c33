import { translate } from '@docusaurus/Translate';
import clsx from 'clsx';
import { useRef, type ReactNode } from 'react';
import { DEFAULT_STACK_ID } from '../../../protocol/program';
import type { Session } from '../session/Session';
import { usePlace } from '../session/usePlace';
import { useStore } from '../../../kit/state/useStore';
import styles from './SandboxRoot.module.css';
import { useFocusInView } from './useFocusInView';

interface Props {
  session: Session;
  className?: string;
  children: ReactNode;
}

/** The `[data-sandbox]` element. A layout puts the other parts inside it, and must include `Preview`. */
export function SandboxRoot({ session, className, children }: Props): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  usePlace(session, element);
  useFocusInView(element);
  return (
    <div
      ref={element}
      role="group"
      tabIndex={-1}
      aria-label={
        session.example.title ?? translate({ id: 'workbench.sandbox.label', message: 'Live example' })
      }
      className={clsx(styles.root, className)}
      id={session.example.id}
      data-sandbox={session.example.id}
      data-stack={session.example.stack ?? DEFAULT_STACK_ID}
      data-status={useStore(session, 'status')}
      data-models={useStore(session, 'models')?.join(' ')}
      data-opening={useStore(session, 'isOpening')}
      data-changed={useStore(session.workspace, 'changed') || undefined}
    >
      {children}
    </div>
  );
}
