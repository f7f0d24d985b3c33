import { LIMITS } from '../../../protocol/limits';
import type { Problem, RunEvent } from '../../../protocol/messages';
import type { Session } from './Session';

const sameProblem = (a: Problem, b: Problem): boolean =>
  a.message === b.message && a.location?.file === b.location?.file && a.location?.line === b.location?.line;

/** Brings what a sandbox shows into line with one event of its run. */
export function reflectEvent(session: Session, event: RunEvent): void {
  const { problems, hasPreview, models } = session.state;
  switch (event.type) {
    case 'started':
      return session.set({
        problems: problems.length > 0 ? [] : problems,
        models: undefined,
        pastUrl: undefined,
        dispatchResult: undefined,
      });
    case 'models-started':
      return session.set({ models: event.namespaces, modelActions: event.actions });
    case 'dispatch-result':
      return session.set({ dispatchResult: event });
    case 'ready':
      return models ? undefined : session.set({ modelActions: undefined });
    case 'problem': {
      // A timer that throws does so for ever; but the reader always has to learn that the run was stopped.
      const counted = problems.filter(({ isAboutModel }) => !isAboutModel).length;
      const hasRoom = event.isAboutModel || counted < LIMITS.problems + (event.kind === 'stopped' ? 1 : 0);
      if (hasRoom && !problems.some((known) => sameProblem(known, event))) {
        session.set({ problems: [...problems, event] });
      }
      return;
    }
    case 'painted':
      // A frame with no width wraps its text into a tower, so its height says only that there is something.
      return session.set(hasPreview ? { paintedHeight: event.height } : { hasPreview: event.height > 0 });
    case 'trace':
      return session.set({ hasStore: true });
    case 'request-started':
    case 'socket':
      return session.set({ hasRequests: true });
    case 'network-conditions':
      return session.set({ network: event.conditions });
    case 'address':
      return session.set({ address: event, hasAddressBar: true });
    case 'past-address':
      return session.set({ pastUrl: event.url });
  }
}
