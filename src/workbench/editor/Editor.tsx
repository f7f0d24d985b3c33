import Translate from '@docusaurus/Translate';
import { useId, useLayoutEffect, useRef, type ReactNode, type RefObject } from 'react';
import { AssetView } from './AssetView';
import styles from './Code.module.css';
import type { EditorOwner } from './EditorOwner';
import { FileEditor } from './FileEditor';

interface Props {
  owner: EditorOwner;
  /** Whether the static listing that this replaces had the focus. */
  takesFocus: RefObject<boolean>;
}

export function Editor({ owner, takesFocus }: Props): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const hintId = useId();
  useLayoutEffect(() => {
    if (!parent.current) return;
    const editor = new FileEditor(parent.current, owner, hintId);
    if (takesFocus.current) editor.focus();
    takesFocus.current = false;
    return () => editor.destroy();
  }, [owner, hintId, takesFocus]);

  return (
    <>
      <AssetView workspace={owner.workspace} />
      <div ref={parent} className={styles.editor} translate="no" />
      <span id={hintId} className={styles.hint}>
        <Translate id="workbench.editor.wayOut">Esc, then Tab leaves the editor</Translate>
      </span>
    </>
  );
}
