import { fact, type Words } from '../../../protocol/sentences/fact';
import { Failure } from '../messages/Failure';
import type { Session } from '../Session';

export interface WaitOptions {
  timeout?: number;
}

const DEFAULT_TIMEOUT = 4_000;
const POLL_INTERVAL = 20;
/** Polls in which the program had nothing left to do, after which a wait gives up. */
const POLLS_ASLEEP = 20;
const POLLS_SETTLED = 3;
/** Queries are slow, so a probe is tried again only when the program has done something, or after this many polls. */
const POLLS_SKIPPED = 10;

async function poll<Result>(
  session: Session,
  probe: () => Result,
  timeout: number,
): Promise<Awaited<Result>> {
  const { clock } = session;
  const deadline = clock.now + timeout;
  let pollsAsleep = 0;
  const isHopeless = (): boolean =>
    pollsAsleep >= POLLS_ASLEEP || clock.now > deadline || session.crash !== undefined;
  for (;;) {
    const { activity } = clock;
    try {
      return await probe();
    } catch (error) {
      if (isHopeless()) throw error;
    }
    let polls = 0;
    do {
      await clock.sleep(POLL_INTERVAL);
      pollsAsleep = session.isAsleep ? pollsAsleep + 1 : 0;
    } while (clock.activity === activity && ++polls < POLLS_SKIPPED && !isHopeless());
  }
}

async function settle(session: Session, timeout: number): Promise<void> {
  const { clock } = session;
  const deadline = clock.now + timeout;
  for (let quietPolls = 0; ; await clock.sleep(POLL_INTERVAL)) {
    quietPolls = session.isBusy ? 0 : quietPolls + 1;
    if (quietPolls >= POLLS_SETTLED) return;
    if (clock.now > deadline || session.crash) throw new Failure(fact('check.stillBusy'));
  }
}

/** Tries `probe` until it stops throwing, and gives up early when the program has nothing left to do. */
export function waitUntil<Result>(
  session: Session,
  what: Words,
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
        if (!result) throw new Failure(fact('check.didNotHappen'));
        session.assertions++;
        return result;
      };
      return waitUntil(session, fact('check.wait.condition'), asserting, options);
    },

    settled: ({ timeout = DEFAULT_TIMEOUT }: WaitOptions = {}): Promise<void> =>
      session.track(fact('check.wait.settled'), settle(session, timeout)),

    sleep: (milliseconds: number): Promise<void> =>
      session.track(fact('check.wait.pause', { milliseconds }), session.clock.sleep(milliseconds)),
  };
}
