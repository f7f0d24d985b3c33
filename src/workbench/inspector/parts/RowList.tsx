import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import {
  type HTMLAttributes,
  type KeyboardEvent,
  type ReactNode,
  useId,
  useLayoutEffect,
  useRef,
} from 'react';
import styles from './parts.module.css';
import { stepSelection } from './stepSelection';

const ROW_HEIGHT = 26;

interface Props<Row extends { id: string | number }> {
  role: 'listbox' | 'tree';
  label: string;
  rows: Row[];
  selected: Row['id'] | undefined;
  onSelect(row: Row): void;
  /** Stays at the end as rows arrive, unless the reader has scrolled up. */
  followsEnd?: boolean;
  /** A row to bring into view whenever `token` changes. */
  showing?: { index: number; token: unknown };
  attributesOf?(row: Row): HTMLAttributes<HTMLElement>;
  onKeyDown?(event: KeyboardEvent): void;
  children(row: Row, index: number): ReactNode;
}

/** A list that draws only the rows in view. It is one tab stop, and the arrow keys choose a row. */
export function RowList<Row extends { id: string | number }>(props: Props<Row>): ReactNode {
  const { role, label, rows, selected, onSelect, followsEnd, showing, attributesOf, children } = props;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const isAtEnd = useRef(selected === undefined);
  const selectedIndex = selected === undefined ? -1 : rows.findLastIndex((row) => row.id === selected);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 20,
    useFlushSync: false,
    // The chosen row has to exist for a screen reader, even when it is scrolled away.
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), selectedIndex])]
        .filter((at) => at >= 0)
        .sort((a, b) => a - b),
  });

  const show = (index: number): void => {
    const element = scroller.current;
    if (!element || index < 0) return;
    const top = index * ROW_HEIGHT;
    element.scrollTop = Math.min(top, Math.max(element.scrollTop, top + ROW_HEIGHT - element.clientHeight));
  };
  const lastId = rows.at(-1)?.id;
  useLayoutEffect(() => {
    if (followsEnd && isAtEnd.current) show(rows.length - 1);
  }, [followsEnd, lastId, rows.length]);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- a row that only moves is not followed
  useLayoutEffect(() => show(showing?.index ?? -1), [showing?.token]);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- as above
  useLayoutEffect(() => show(selectedIndex), [selected]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const row = rows[stepSelection(event.key, selectedIndex, rows.length) ?? -1];
    if (!row) return props.onKeyDown?.(event);
    event.preventDefault();
    onSelect(row);
  };

  return (
    <div
      ref={scroller}
      role={role}
      aria-label={label}
      aria-activedescendant={selectedIndex < 0 ? undefined : `${id}${selectedIndex}`}
      tabIndex={0}
      className={styles.list}
      onKeyDown={onKeyDown}
      onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
        isAtEnd.current = scrollHeight - scrollTop - clientHeight < ROW_HEIGHT;
      }}
    >
      <div className={styles.rows} style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => {
          const row = rows[index];
          return (
            row && (
              <div
                key={row.id}
                id={`${id}${index}`}
                role={role === 'tree' ? 'treeitem' : 'option'}
                aria-selected={index === selectedIndex}
                {...(role === 'listbox' && { 'aria-posinset': index + 1, 'aria-setsize': rows.length })}
                className={styles.row}
                style={{ top: start, height: ROW_HEIGHT }}
                onClick={() => onSelect(row)}
                {...attributesOf?.(row)}
              >
                {children(row, index)}
              </div>
            )
          );
        })}
      </div>
    </div>
  );
}
