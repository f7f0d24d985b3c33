import Translate from '@docusaurus/Translate';
import { useEffect, useState, type ReactNode } from 'react';
import type { Chosen } from '../import/importFiles';
import { DRAG_IN_FRAME } from '../../../workbench/host/dragInFrame';
import styles from '../Playground.module.css';
import { openChosen } from './openChosen';
import type { Project } from './Project';

/** A drop's items can be read only during its event. */
function chosenIn({ items }: DataTransfer): Chosen[] {
  return [...items].flatMap((item): Chosen | [] => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? entry : (item.getAsFile() ?? []);
  });
}

/** Takes files dropped anywhere on the page. Its cover keeps the preview's frame from getting them. */
export function DropZone({ project }: { project: Project }): ReactNode {
  const [isOver, setIsOver] = useState(false);

  useEffect(() => {
    const stop = new AbortController();
    // While capturing, or the editor would paste a dropped file's text into the open one.
    const on = (type: 'dragenter' | 'dragover' | 'drop', handle: (files: DataTransfer) => void): void =>
      window.addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          event.stopPropagation();
          handle(event.dataTransfer);
        },
        { capture: true, signal: stop.signal },
      );
    on('dragenter', () => setIsOver(true));
    window.addEventListener(DRAG_IN_FRAME, () => setIsOver(true), { signal: stop.signal });
    on('dragover', (files) => (files.dropEffect = 'copy'));
    on('drop', (files) => {
      setIsOver(false);
      openChosen(project, chosenIn(files));
    });
    return () => stop.abort();
  }, [project]);

  if (!isOver) return null;
  const hide = (): void => setIsOver(false);
  return (
    <div className={styles.drop} onDragLeave={hide} onPointerMove={hide}>
      <p>
        <Translate id="playground.drop">Drop files, a folder or a zip</Translate>
        <small>
          <Translate id="playground.drop.private">They stay in this browser.</Translate>
        </small>
      </p>
    </div>
  );
}
