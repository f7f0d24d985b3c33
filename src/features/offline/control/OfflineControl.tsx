import useBaseUrl from '@docusaurus/useBaseUrl';
import Translate from '@docusaurus/Translate';
import { useEffect, type ReactNode } from 'react';
import { useStore } from '../../../kit/state/useStore';
import { findRegistration } from '../copy/registration';
import { Toast } from '../../../kit/notices/Toast';
import { cardModule } from './cardModule';
import { control } from './state';

/** Brings in the card for a reader who presses the button, or who has done so before. */
export function OfflineControl(): ReactNode {
  const baseUrl = useBaseUrl('/');
  useEffect(() => void findRegistration(baseUrl).then((found) => found && cardModule.load()), [baseUrl]);
  const loaded = useStore(cardModule, 'module');
  const failed = useStore(cardModule, 'failed');
  const isOpen = useStore(control, 'isOpen');
  if (loaded) return <loaded.OfflineCard />;
  return (
    failed &&
    isOpen && (
      <Toast
        action={<Translate id="offline.retry">Try again</Translate>}
        onAction={() => cardModule.load()}
        onDismiss={() => control.set({ isOpen: false })}
      >
        <Translate id="offline.notStarted">Saving could not start. Are you online?</Translate>
      </Toast>
    )
  );
}
