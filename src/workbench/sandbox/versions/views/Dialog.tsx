import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import styles from './Versions.module.css';

interface Props {
  title: string;
  isUrgent?: boolean;
  onClose(): void;
  children: ReactNode;
}

/** A modal dialog, open for as long as it is mounted. */
export function Dialog({ title, isUrgent, onClose, children }: Props): ReactNode {
  const element = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    // Closing it gives the focus back.
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={element}
      className={styles.dialog}
      role={isUrgent ? 'alertdialog' : undefined}
      aria-labelledby={titleId}
      onClose={onClose}
      // The second half of the double click that opened it must not press what has appeared under the pointer.
      onClickCapture={(event) => event.detail > 1 && event.stopPropagation()}
    >
      <h2 id={titleId}>{title}</h2>
      {children}
    </dialog>
  );
}
