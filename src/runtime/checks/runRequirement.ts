import { explainError } from './messages/explainError';
import type { Requirement } from './Plan';
import type { Session } from './Session';

interface Outcome {
  failure?: string;
  isStillRunning?: boolean;
}

async function attempt(session: Session, { body }: Requirement): Promise<Outcome> {
  session.assertions = 0;
  session.waits.clear();
  try {
    await body();
  } catch (error) {
    return { failure: explainError(session.run, error) };
  }
  const forgotten = [...session.waits].find(({ mustBeAwaited }) => mustBeAwaited);
  if (forgotten) {
    return { failure: `The check is faulty: it does not await ${forgotten.what}.`, isStillRunning: true };
  }
  return session.assertions === 0
    ? { failure: 'The check is faulty: this requirement asserts nothing.' }
    : {};
}

function giveUp(session: Session, { timeout }: Requirement): Outcome {
  const what = [...session.waits].at(-1)?.what ?? 'a promise that never settles';
  return { failure: `Gave up after ${timeout / 1000} s of waiting for ${what}.`, isStillRunning: true };
}

export async function runRequirement(session: Session, requirement: Requirement): Promise<Outcome> {
  const outcome = await new Promise<Outcome>((resolve) => {
    const cancel = session.clock.after(requirement.timeout, () => resolve(giveUp(session, requirement)));
    void attempt(session, requirement).then(resolve).finally(cancel);
  });
  // Errors in rendering and unhandled rejections are reported a moment after their cause.
  await session.clock.letReactDraw();
  // A crash explains more than whatever went missing because of it.
  return { ...outcome, failure: session.takeCrash() ?? outcome.failure };
}
