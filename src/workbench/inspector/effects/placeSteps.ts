import type { StepEntry } from '../../../protocol/trace';

export interface Extent {
  left: number;
  right: number;
}

export interface PlacedStep extends Extent {
  step: StepEntry;
}

/** The room for a step that took no time. */
export const MARK_WIDTH = 11;
/** Beyond this many marks, a bar stops growing and they overlap. */
const MOST_MARKS = 12;

/**
 * Lays steps that follow one another along a bar. They stay to scale, except that each gets room for its
 * mark; a bar too short for its marks grows, so that a run of 0 ms still shows what it did, in order.
 */
export function placeSteps(bar: Extent, steps: StepEntry[], extentOf: (step: StepEntry) => Extent) {
  const least = MARK_WIDTH * Math.max(1, Math.min(steps.length, MOST_MARKS));
  const right = Math.max(bar.right, bar.left + least);
  const room = Math.min(MARK_WIDTH, (right - bar.left) / steps.length);

  let cursor = bar.left;
  const placed = steps.map((step): PlacedStep => {
    const wanted = extentOf(step);
    const left = Math.max(wanted.left, cursor);
    cursor = Math.max(wanted.right, left + room);
    return { step, left, right: cursor };
  });
  cursor = right;
  for (const step of [...placed].reverse()) {
    step.right = Math.min(step.right, cursor);
    cursor = step.left = Math.min(step.left, step.right - room);
  }
  return { left: bar.left, right, steps: placed };
}
