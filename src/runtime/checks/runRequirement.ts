import { fact, type Words } from '../../protocol/sentences/fact';
import { explainError } from './messages/explainError';
import type { Requirement } from './Plan';
import type { Session } from './Session';

interface Outcome {
  failure?: Words;
  isStillRunning?: boolean;
}

async function attempt(session: Session, { body }: Requirement): Promise<Outcome> {
  session.assertions = 0;
  session.waits.clear();
  try {
    await body();
  } catch (error) {
    session.errors.noteThrownAtCheck(error);
    return { failure: explainError(session.run, error) };
  }
  const forgotten = [...session.waits].find(({ mustBeAwaited }) => mustBeAwaited);
  if (forgotten) {
    return { failure: fact('check.faulty.notAwaited', { what: forgotten.what }), isStillRunning: true };
  }
  return session.assertions === 0 ? { failure: fact('check.faulty.noAssertion') } : {};
}

function giveUp(session: Session, { timeout }: Requirement): Outcome {
  const what = [...session.waits].at(-1)?.what ?? fact('check.wait.unknown');
  return { failure: fact('check.gaveUp', { seconds: timeout / 1000, what }), isStillRunning: true };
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
