import { CHECK_FILE } from '../../protocol/check';
import { fact, type Words } from '../../protocol/sentences/fact';
import { createApi } from './api/createApi';
import { explainError } from './messages/explainError';
import { authored } from './messages/Failure';
import { Plan } from './Plan';
import { runRequirement } from './runRequirement';
import { Session, type SessionSetup } from './Session';
import { simulateFocus } from './simulateFocus';

const START_TIMEOUT = 10_000;

/** Loads the check and judges the requirements that belong to this run. Returns why it could not, if so. */
async function judgeRun(session: Session, plan: Plan, onLoaded: () => void): Promise<Words | undefined> {
  const { run, options } = session;
  const loadFailure = await run.importModule(`./${CHECK_FILE}`).then(
    () => undefined,
    (error: unknown) => explainError(run, error),
  );
  onLoaded();
  const requirements = plan.close();
  run.emit({
    type: 'check-planned',
    requirements: requirements.map(({ title, start }) => ({ title: authored(title), start })),
    allowances: session.allowances,
  });

  const reason = session.takeCrash() ?? loadFailure;
  if (reason) return reason;
  if (requirements.length === 0) return fact('check.noRequirements');

  for (const [index, requirement] of requirements.entries()) {
    if (options.only ? options.only.index !== index : requirement.start) continue;
    const { failure, isStillRunning } = await runRequirement(session, requirement);
    session.errors.send(failure !== undefined);
    run.emit({ type: 'requirement-settled', index, failure });
    // One that is still running would click and dispatch in the middle of the next.
    if (isStillRunning || (failure && options.bail)) break;
  }
  return undefined;
}

/** Sets the stage before the entry runs, and returns what to do after it. */
export function prepareCheck(setup: SessionSetup): (testsDone?: Promise<void>) => Promise<void> {
  const { run, options } = setup;
  const session = new Session(setup);
  const plan = new Plan(options.only ? undefined : run.program.files, options.given);
  simulateFocus();
  run.provideModule('check', () => createApi(session, plan));
  for (const prepared of options.only?.start.answers ?? [])
    run.perform({ type: 'prepare-answer', ...prepared });

  function finish(reason: Words | undefined): void {
    session.clock.stop();
    session.errors.send(reason !== undefined);
    run.emit({ type: 'check-finished', reason });
  }
  const cancelDeadline = session.clock.after(START_TIMEOUT, () =>
    finish(fact('check.neverStarted', { seconds: START_TIMEOUT / 1000 })),
  );

  return async (testsDone) => {
    session.testsDone = testsDone;
    session.clock.start();
    finish(await judgeRun(session, plan, cancelDeadline));
  };
}
