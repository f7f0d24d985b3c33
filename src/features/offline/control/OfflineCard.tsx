import Translate from '@docusaurus/Translate';
import { useEffect, useId, useRef, useState, useSyncExternalStore, type ReactNode } from 'react';
import { useStore } from '../../../kit/state/useStore';
import styles from '../../../kit/notices/Toast.module.css';
import { answerPress, copy, save } from './copy';
import { control } from './state';
import { actionOf, describeCopy, describeFault } from './wording';

/** Tells how the saved copy stands. It is not modal, since a download can take minutes. */
export function OfflineCard(): ReactNode {
  const state = useSyncExternalStore(copy.subscribe, () => copy.state);
  const isOpen = useStore(control, 'isOpen');
  const presses = useStore(control, 'presses');
  const card = useRef<HTMLDivElement>(null);
  const opener = useRef<Element>(null);
  const titleId = useId();
  const [wantsRemoval, setWantsRemoval] = useState(false);

  useEffect(() => {
    if (presses === 0) return void copy.refresh();
    opener.current = document.activeElement;
    card.current?.focus();
    void answerPress();
  }, [presses]);

  function close(): void {
    if (opener.current instanceof HTMLElement) opener.current.focus();
    opener.current = null;
    setWantsRemoval(false);
    copy.set({ fault: undefined });
    control.set({ isOpen: false });
  }

  function remove(): Promise<void> {
    setWantsRemoval(false);
    return copy.remove();
  }

  /** The pressed button is about to go, and the keyboard's place should stay in the card. */
  const button = (label: ReactNode, perform: () => unknown, className = 'km-button'): ReactNode => (
    <button
      type="button"
      className={className}
      onClick={() => {
        card.current?.focus();
        perform();
      }}
    >
      {label}
    </button>
  );

  if (!isOpen) return null;
  const { standing, percent, fault, bytes } = state;
  const action = actionOf(state);
  const isAsking = wantsRemoval && standing !== 'none' && percent === undefined;
  return (
    <div
      ref={card}
      role="dialog"
      aria-labelledby={titleId}
      tabIndex={-1}
      className={styles.toast}
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <strong id={titleId}>
        <Translate id="offline.title">Offline copy</Translate>
      </strong>
      {fault && (
        <p role="alert" className={styles.fault}>
          {describeFault(fault, bytes)}
        </p>
      )}
      <p role="status">
        {isAsking ? (
          <Translate id="offline.remove.question">
            Remove the offline copy? The site will need a connection until you save it again. Your code and
            progress stay.
          </Translate>
        ) : (
          describeCopy(state)
        )}
      </p>
      {percent !== undefined && <progress aria-labelledby={titleId} max={100} value={percent} />}
      <div className={styles.actions}>
        {percent !== undefined ? (
          button(<Translate id="offline.cancel">Cancel</Translate>, () => copy.cancel())
        ) : isAsking ? (
          <>
            {button(<Translate id="offline.remove.confirm">Remove the copy</Translate>, remove)}
            {button(
              <Translate id="offline.remove.keep">Keep it</Translate>,
              () => setWantsRemoval(false),
              'km-button km-button--primary',
            )}
          </>
        ) : (
          <>
            {action && button(action, save, 'km-button km-button--primary')}
            {standing !== 'none' &&
              button(<Translate id="offline.remove">Remove</Translate>, () => setWantsRemoval(true))}
          </>
        )}
        <button type="button" className="km-button" onClick={close}>
          <Translate id="offline.close">Close</Translate>
        </button>
      </div>
    </div>
  );
}
