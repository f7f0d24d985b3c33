import type { FrameConnection } from './FrameConnection';

export interface Watched {
  readonly connection: FrameConnection | undefined;
  /** When it was last run or steered. */
  readonly lastActive: number;
  stopFrozen(): void;
  restart(afterMs: number): void;
}

const PING_MS = 500;
/** Counting pings, not time, keeps a sleeping laptop or a busy page from looking like a frozen frame. */
const PINGS_UNTIL_FROZEN = 8;
/** A new frame can land in a frozen process that is still on its way out. */
const PINGS_UNTIL_STILLBORN = 16;
/** Lets the browser end the frozen process, so that new frames do not join it. */
export const RESTART_MS = 1_000;

const watched = new Set<Watched>();
let timer: ReturnType<typeof setInterval> | undefined;

const silentFor = (pings: number, { connection }: Watched): boolean => (connection?.unanswered ?? 0) >= pings;
const isRunning = ({ connection }: Watched): boolean => connection?.phase === 'running';
const suspicion = ({ connection, lastActive }: Watched): number =>
  document.activeElement === connection?.iframe ? Infinity : lastActive;

function check(): void {
  const all = [...watched];
  if (all.some((runner) => isRunning(runner) && silentFor(PINGS_UNTIL_FROZEN, runner))) {
    // A page's frames share one process, so all fall silent together. The one in use is taken for the cause.
    const silent = all.filter((runner) => silentFor(2, runner));
    const culprit = silent.filter(isRunning).reduce((a, b) => (suspicion(b) > suspicion(a) ? b : a));
    for (const runner of silent) {
      if (runner === culprit) runner.stopFrozen();
      else runner.restart(RESTART_MS);
    }
  }
  for (const runner of all) {
    if (silentFor(PINGS_UNTIL_STILLBORN, runner)) runner.restart(RESTART_MS);
    else runner.connection?.ping();
  }
}

/** Catches what the guard cannot see: code from `eval`, a regular expression, a loop inside a library. */
export function watch(runner: Watched): void {
  watched.add(runner);
  timer ??= setInterval(check, PING_MS);
}

export function unwatch(runner: Watched): void {
  watched.delete(runner);
  if (watched.size > 0) return;
  clearInterval(timer);
  timer = undefined;
}
