import Translate from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import { useStore } from '../../../kit/state/useStore';
import { SiteDispatchForm } from '../../inspector/actions/SiteDispatchForm';
import type { Session } from '../session/Session';
import styles from './Preview.module.css';

/** Takes the place of an app's buttons, for models that run without one. */
export function ModelForm({ session }: { session: Session }): ReactNode {
  const actions = useStore(session, 'modelActions');
  const isRunning = useStore(session, 'models') !== undefined;
  const result = useStore(session, 'dispatchResult');
  if (!actions) return null;
  if (actions.length === 0) {
    return (
      <p className={styles.noActions}>
        <Translate id="workbench.models.noActions">There are no reducers or effects yet.</Translate>
      </p>
    );
  }
  return (
    <SiteDispatchForm
      offer={{ actions }}
      result={result}
      disabled={!isRunning}
      onDispatch={(written) => session.feed.send({ type: 'dispatch-written', written })}
    />
  );
}
