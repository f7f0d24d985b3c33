import Translate, { translate } from '@docusaurus/Translate';
import { useLayoutEffect, useRef, type CSSProperties, type KeyboardEvent, type ReactNode } from 'react';
import { formatNumber } from '../../../kit/site/locale';
import { LIMITS } from '../../../protocol/limits';
import { useStore } from '../../../kit/state/useStore';
import styles from './Console.module.css';
import { ConsoleBlock } from './ConsoleBlock';
import { BLOCK_ROWS, type ConsoleLog } from './ConsoleLog';

const BOTTOM_SLACK_PX = 8;

/** Left and Right move between the arrows of expandable values; Up and Down still scroll. */
function moveBetweenValues(event: KeyboardEvent<HTMLElement>): void {
  const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
  if (!step || event.altKey || event.metaKey) return;
  const arrows = [...event.currentTarget.querySelectorAll('button')];
  const index = arrows.findIndex((arrow) => arrow === event.target);
  arrows.at(index < 0 ? Math.min(step, 0) : (index + step) % arrows.length)?.focus();
  event.preventDefault();
}

interface Props {
  log: ConsoleLog;
  isOpen: boolean;
  /** Rows to keep room for while fewer are logged. */
  reservedRows: number;
}

export function Console({ log, isOpen, reservedRows }: Props): ReactNode {
  const blocks = useStore(log, 'blocks');
  const dropped = useStore(log, 'dropped');
  const generation = useStore(log, 'generation');
  const rows = Math.max(useStore(log, 'tallest'), reservedRows);

  const scroller = useRef<HTMLDivElement>(null);
  const following = useRef(true);
  const lastTop = useRef(0);
  useLayoutEffect(() => {
    if (blocks.length > 0 && following.current) scroller.current?.scrollTo(0, scroller.current.scrollHeight);
  }, [blocks, isOpen]);

  return (
    <>
      {dropped > 0 && (
        <p className={styles.dropped}>
          <Translate
            id="workbench.console.dropped"
            values={{ kept: formatNumber(LIMITS.consoleRows), dropped: formatNumber(dropped) }}
          >
            {'Showing the last {kept} rows. Earlier rows dropped: {dropped}.'}
          </Translate>
        </p>
      )}
      <div
        ref={scroller}
        role="log"
        // A log is read aloud row by row, at each keystroke. The sandbox announces a summary instead.
        aria-live="off"
        aria-label={translate({ id: 'workbench.console.label', message: 'Output' })}
        translate="no"
        tabIndex={blocks.length > 0 ? 0 : undefined}
        className={styles.log}
        style={{ '--rows': rows } as CSSProperties}
        onKeyDown={moveBetweenValues}
        onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
          // New rows may arrive before this event does, so only a move upwards means that the reader has left the end.
          if (scrollHeight - scrollTop - clientHeight < BOTTOM_SLACK_PX) following.current = true;
          else if (scrollTop < lastTop.current) following.current = false;
          lastTop.current = scrollTop;
        }}
      >
        {blocks.map((block) => (
          <ConsoleBlock key={`${generation}:${Math.floor(block.start / BLOCK_ROWS)}`} block={block} />
        ))}
      </div>
    </>
  );
}
