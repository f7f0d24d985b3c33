import clsx from 'clsx';
import { useEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import styles from './TabList.module.css';

interface Props<Id extends string> {
  label: string;
  tabs: { id: Id; content: ReactNode }[];
  selected: Id;
  onSelect: (id: Id) => void;
  /** The id of the element that the tabs fill. */
  controls?: string;
  /** The tabs are laid out in a column, so the up and down arrows move between them. */
  vertical?: boolean;
  className?: string;
}

/** Tabs with one stop for the Tab key; the arrow keys, Home and End move between them. */
export function TabList<Id extends string>({
  label,
  tabs,
  selected,
  onSelect,
  controls,
  vertical,
  className,
}: Props<Id>): ReactNode {
  const list = useRef<HTMLDivElement>(null);
  const index = tabs.findIndex(({ id }) => id === selected);

  // Only the list scrolls: `scrollIntoView` would move the page too.
  useEffect(() => {
    const scroller = list.current;
    const tab = scroller?.children[index];
    if (!scroller || !(tab instanceof HTMLElement)) return;
    // It reports once at the start, and again when the list is narrowed, as by the file menu.
    const observer = new ResizeObserver(() => {
      scroller.scrollLeft = tab.offsetLeft - (scroller.clientWidth - tab.offsetWidth) / 2;
      scroller.scrollTop = Math.min(
        tab.offsetTop,
        Math.max(scroller.scrollTop, tab.offsetTop + tab.offsetHeight - scroller.clientHeight),
      );
    });
    observer.observe(scroller);
    return () => observer.disconnect();
  }, [index]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const [previousKey, nextKey] = vertical ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
    const target = { [previousKey]: index - 1, [nextKey]: index + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const next = (target + tabs.length) % tabs.length;
    if (tabs[next]) onSelect(tabs[next].id);
    list.current?.querySelectorAll('button')[next]?.focus();
  };

  return (
    <div
      ref={list}
      role="tablist"
      aria-label={label}
      aria-orientation={vertical ? 'vertical' : undefined}
      className={clsx(styles.list, className)}
      onKeyDown={onKeyDown}
    >
      {tabs.map(({ id, content }) => (
        <button
          key={id}
          type="button"
          role="tab"
          className={styles.tab}
          aria-selected={id === selected}
          aria-controls={controls}
          tabIndex={id === selected ? 0 : -1}
          onClick={() => onSelect(id)}
        >
          {content}
        </button>
      ))}
    </div>
  );
}
