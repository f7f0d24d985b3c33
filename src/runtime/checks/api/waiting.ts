import { Failure } from '../messages/Failure';
import type { Session } from '../Session';

export interface WaitOptions {
  timeout?: number;
}

const DEFAULT_TIMEOUT = 4_000;
const POLL_INTERVAL = 20;
// Counted in polls, not in time, so that a slow machine waits longer.
const POLLS_ASLEEP = 20;
const POLLS_SETTLED = 3;

async function poll<Result>(
  session: Session,
  probe: () => Result,
  timeout: number,
): Promise<Awaited<Result>> {
  const deadline = performance.now() + timeout;
  for (let pollsAsleep = 0; ; pollsAsleep = session.isAsleep ? pollsAsleep + 1 : 0) {
    try {
      return await probe();
    } catch (error) {
      const isHopeless = pollsAsleep >= POLLS_ASLEEP || session.crash !== undefined;
      if (isHopeless || performance.now() > deadline) throw error;
    }
    await session.clock.sleep(POLL_INTERVAL);
  }
}

/** Tries `probe` until it stops throwing, and gives up early when the program has nothing left to do. */
export function waitUntil<Result>(
  session: Session,
  what: string,
  probe: () => Result,
  { timeout = DEFAULT_TIMEOUT }: WaitOptions = {},
): Promise<Awaited<Result>> {
  return session.track(what, poll(session, probe, timeout));
}

export function createWaiting(session: Session) {
  return {
    waitFor<Result>(probe: () => Result, options?: WaitOptions): Promise<Awaited<Result>> {
      const asserting = async (): Promise<Awaited<Result>> => {
        const before = session.assertions;
        const result = await probe();
        if (session.assertions > before) return result;
        // Without an `expect` inside, it is a plain condition.
        if (!result) throw new Failure('Waited for something that did not happen.');
        session.assertions++;
        return result;
      };
      return waitUntil(session, 'a condition to hold', asserting, options);
    },

    settled(options?: WaitOptions): Promise<void> {
      let quietPolls = 0;
      const probe = (): void => {
        quietPolls = session.isBusy ? 0 : quietPolls + 1;
        if (quietPolls < POLLS_SETTLED) {
          throw new Failure('Expected the program to finish its requests and timers, but it was still busy.');
        }
      };
      return waitUntil(session, 'the program to finish its requests and timers', probe, options);
    },

    sleep: (milliseconds: number): Promise<void> =>
      session.track(`a pause of ${milliseconds} ms`, session.clock.sleep(milliseconds)),
  };
}
