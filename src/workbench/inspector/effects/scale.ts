/** A stretch of time in which something happens. Each is drawn to the same scale. */
export interface Burst {
  start: number;
  end: number;
  /** Where it starts on the track. */
  left: number;
}

export interface Scale {
  /** Where a time lies on the track, in pixels. */
  x(time: number): number;
  pixelsPerMs: number;
  /** Where the last burst ends. */
  right: number;
  /** The pauses that are left out, each `PAUSE_WIDTH` wide. */
  pauses: { left: number; ms: number }[];
  /** Each burst counts from its own start. */
  ticks: { x: number; ms: number }[];
}

export interface Span {
  start: number;
  end: number;
}

export const PAUSE_WIDTH = 34;
/** Room after a burst for the marks of its last steps, and before the next. */
const BEFORE_PAUSE = 34;
const MARGIN = 12;
const LONGEST_IDLE_MS = 1500;
/** Work that takes longer than this with nothing else happening would dwarf everything around it. */
export const LONGEST_WAIT_MS = 10_000;
const PIXELS_PER_MS = { least: 0.02, readable: 0.15, most: 1.5 };
const TICK_SPACING = 64;

function findBursts(times: number[], work: Span[]): Span[] {
  const spans = [
    ...times.map((time) => ({ start: time, end: time })),
    ...work.filter(({ start, end }) => end - start <= LONGEST_WAIT_MS),
  ].sort((a, b) => a.start - b.start);
  const bursts: Span[] = [];
  for (const { start, end } of spans) {
    const last = bursts.at(-1);
    if (last && start - last.end <= LONGEST_IDLE_MS) last.end = Math.max(last.end, end);
    else bursts.push({ start, end });
  }
  return bursts;
}

/** Everything fits if it can stay readable. If not, the last burst does, and the track scrolls. */
function choosePixelsPerMs(bursts: Span[], width: number): number {
  const durations = bursts.map(({ start, end }) => Math.max(end - start, 1));
  const fixed = MARGIN + (bursts.length - 1) * (BEFORE_PAUSE + PAUSE_WIDTH + MARGIN);
  const fitsAll = (width - fixed) / durations.reduce((sum, ms) => sum + ms, 0);
  const fitsLast = (width - MARGIN) / (durations.at(-1) ?? 1);
  const { least, readable, most } = PIXELS_PER_MS;
  return Math.min(most, Math.max(fitsAll, Math.min(readable, fitsLast), least));
}

function roundUpNicely(ms: number): number {
  const power = 10 ** Math.floor(Math.log10(ms));
  return power * ([1, 2, 5].find((factor) => factor * power >= ms) ?? 10);
}

/** A linear scale through `times`, from which long pauses are cut unless `work` goes on in them. */
export function buildScale(times: number[], work: Span[], width: number, zoom: number): Scale {
  const spans = findBursts(times, work);
  const pixelsPerMs = choosePixelsPerMs(spans, width) * zoom;
  const tickMs = roundUpNicely(TICK_SPACING / pixelsPerMs);
  const bursts: Burst[] = [];
  const pauses: Scale['pauses'] = [];
  const ticks: Scale['ticks'] = [];
  let right = 0;
  for (const { start, end } of spans) {
    const previous = bursts.at(-1);
    if (previous) {
      pauses.push({ left: right + BEFORE_PAUSE, ms: start - previous.end });
      right += BEFORE_PAUSE + PAUSE_WIDTH;
    }
    const left = right + MARGIN;
    bursts.push({ start, end, left });
    for (let ms = 0; ms <= end - start; ms += tickMs) ticks.push({ x: left + ms * pixelsPerMs, ms });
    right = left + (end - start) * pixelsPerMs;
  }

  const x = (time: number): number => {
    const burst = bursts.findLast(({ start }) => start <= time);
    return burst ? burst.left + (Math.min(time, burst.end) - burst.start) * pixelsPerMs : 0;
  };
  return { x, pixelsPerMs, right, pauses, ticks };
}
