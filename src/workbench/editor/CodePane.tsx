import clsx from 'clsx';
import { useRef, useState, type CSSProperties, type ReactNode } from 'react';
import { editorModule } from '../modules';
import type { Session } from '../session/Session';
import { useOnDemand } from '../state/OnDemand';
import { useStore } from '../state/useStore';
import styles from './Code.module.css';
import { Listing } from './Listing';
import { OtherFiles } from './OtherFiles';
import { Printout } from './Printout';
import { useEditorTurn } from './useEditorTurn';

interface Props {
  session: Session;
  className?: string;
  /** True where the reader has come to write. */
  editorFirst?: boolean;
}

/** The open file: a static listing at first, and the editor once that has arrived. */
export function CodePane({ session, className, editorFirst = false }: Props): ReactNode {
  const files = useStore(session.workspace, 'files');
  const open = useStore(session.workspace, 'open');
  const [isReachedFor, setIsReachedFor] = useState(editorFirst);
  const Editor = useOnDemand(editorModule, useEditorTurn(session, isReachedFor))?.Editor;
  const listingHasFocus = useRef(false);
  const lines = session.example.files[session.example.open]?.split('\n').length ?? 1;

  return (
    <div
      className={clsx(styles.code, className)}
      style={{ '--lines': lines } as CSSProperties}
      onPointerEnter={() => setIsReachedFor(true)}
      onFocus={() => {
        listingHasFocus.current = !Editor;
        setIsReachedFor(true);
      }}
      onBlur={() => (listingHasFocus.current = false)}
    >
      {Editor ? (
        <Editor session={session} takesFocus={listingHasFocus} />
      ) : (
        <Listing path={open} code={files[open] ?? ''} />
      )}
      <OtherFiles session={session} />
      <Printout workspace={session.workspace} />
    </div>
  );
}
