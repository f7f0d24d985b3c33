import { useLayoutEffect, useRef } from 'react';
import type { Row } from './rows';

const AXIS_HEIGHT = 26;
/** After scrolling by hand, the reader is left alone for this long. */
const HANDS_OFF_MS = 4000;

function scrollToRow(element: HTMLElement, { top, height }: Row): void {
  const lowest = top + height + AXIS_HEIGHT + 4 - element.clientHeight;
  element.scrollTop = Math.min(top, Math.max(element.scrollTop, lowest));
}

/** Brings a row into view when it is chosen or new. Returns the handlers that notice the reader scrolling. */
export function useFollow(
  element: HTMLElement | null,
  rows: Row[],
  chosen: Row | undefined,
  trackWidth: number,
) {
  const touchedAt = useRef(-Infinity);
  const newest = rows.reduce<Row | undefined>(
    (best, row) => (row.id > (best?.id ?? 0) ? row : best),
    undefined,
  );

  useLayoutEffect(() => {
    if (!element || !newest || performance.now() - touchedAt.current < HANDS_OFF_MS) return;
    scrollToRow(element, newest);
    element.scrollLeft = element.scrollWidth;
    // eslint-disable-next-line react-hooks/exhaustive-deps -- rows are made anew for each drawing
  }, [element, newest?.id, trackWidth]);

  useLayoutEffect(() => {
    if (!element || !chosen) return;
    scrollToRow(element, chosen);
    const seen = element.clientWidth * 0.6;
    if (
      chosen.kind !== 'lane' &&
      (chosen.right < element.scrollLeft || chosen.left > element.scrollLeft + seen)
    ) {
      element.scrollLeft = chosen.left - seen / 4;
    }
    // eslint-disable-next-line react-hooks/exhaustive-deps -- as above
  }, [element, chosen?.id]);

  const touch = (): void => void (touchedAt.current = performance.now());
  return { onWheel: touch, onPointerDown: touch, onKeyDown: touch };
}
