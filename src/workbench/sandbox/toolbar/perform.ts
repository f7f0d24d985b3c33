import { translate } from '@docusaurus/Translate';
import type { Session } from '../session/Session';

/** Does something whose code is fetched on first use, and tells the reader if it fails. */
export function perform(
  session: Session,
  action: (actions: typeof import('./actions')) => Promise<void>,
): void {
  session.set({ awake: true, outcome: undefined });
  import('./actions').then(action).catch((error: unknown) => {
    const reason = error instanceof Error ? error.message : String(error);
    session.tell({
      tone: 'warn',
      text: translate({ id: 'workbench.actionFailed', message: 'That did not work: {reason}' }, { reason }),
    });
  });
}
