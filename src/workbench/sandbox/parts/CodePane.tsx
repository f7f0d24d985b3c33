import clsx from 'clsx';
import { useEffect, useMemo, useRef, useState, type CSSProperties, type ReactNode } from 'react';
import { editorModule } from '../modules';
import type { Session } from '../session/Session';
import { useOnDemand } from '../../../kit/state/OnDemand';
import { useStore } from '../../../kit/state/useStore';
import styles from '../../editor/Code.module.css';
import { Listing } from '../../editor/Listing';
import { OtherFiles } from '../../editor/OtherFiles';
import { Printout } from '../../editor/Printout';
import type { EditorOwner } from '../../editor/EditorOwner';
import { perform } from '../toolbar/perform';
import { useEditorTurn } from './useEditorTurn';

const editorOwnerOf = (session: Session): EditorOwner => ({
  workspace: session.workspace,
  kind: session.example.kind,
  stack: session.example.stack,
  problems: () => session.state.problems,
  subscribe: session.subscribe,
  run: session.run,
  format: () => perform(session, (actions) => actions.format(session)),
  warn(text) {
    session.tell({ tone: 'warn', text });
    return () => session.state.outcome?.text === text && session.tell(undefined);
  },
});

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
  const isEditorsTurn = useEditorTurn(session, isReachedFor);
  useEffect(() => {
    if (isEditorsTurn) void session.openHistory();
  }, [session, isEditorsTurn]);
  const editor = useOnDemand(editorModule, isEditorsTurn);
  // No key can be typed before it can be stored.
  const Editor = useStore(session, 'history') && editor?.Editor;
  const owner = useMemo(() => editorOwnerOf(session), [session]);
  const listingHasFocus = useRef(false);
  const lines = session.example.files[session.example.open]?.split('\n').length ?? 1;

  return (
    <div
      className={clsx(styles.code, className)}
      style={{ '--lines': lines } as CSSProperties}
      data-code
      onPointerEnter={() => setIsReachedFor(true)}
      onFocus={() => {
        listingHasFocus.current = !Editor;
        setIsReachedFor(true);
      }}
      onBlur={() => (listingHasFocus.current = false)}
    >
      {Editor ? (
        <Editor owner={owner} takesFocus={listingHasFocus} />
      ) : (
        <Listing path={open} code={files[open] ?? ''} />
      )}
      <OtherFiles example={session.example} />
      <Printout workspace={session.workspace} />
    </div>
  );
}
