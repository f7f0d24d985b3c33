import { translate } from '@docusaurus/Translate';
import { useState, type FormEvent, type ReactNode } from 'react';
import type { Session } from '../session/Session';
import { useStore } from '../../../kit/state/useStore';
import { ToolButton } from '../../../kit/controls/ToolButton';
import styles from './Preview.module.css';

/** Under a hash history, a bare path means that route: `users` is `/#/users`. */
function complete(typed: string, current: string): string {
  const url = /^[/#?]/.test(typed) ? typed : `/${typed}`;
  return current.startsWith('/#/') && url.startsWith('/') && !url.includes('#') ? `/#${url}` : url;
}

/** The preview's own history. It leaves the page's address and Back button alone. */
export function AddressBar({ session }: { session: Session }): ReactNode {
  const address = useStore(session, 'address');
  const [typed, setTyped] = useState<string>();
  const pastUrl = useStore(session, 'pastUrl');
  const url = pastUrl ?? address?.url ?? session.example.address ?? '/';

  const navigate = (event: FormEvent): void => {
    event.preventDefault();
    session.feed.send({ type: 'navigate', url: complete((typed ?? url).trim(), url) });
    setTyped(undefined);
  };

  return (
    <form className={styles.addressBar} onSubmit={navigate}>
      <ToolButton
        icon="back"
        label={translate({ id: 'workbench.address.back', message: 'Back' })}
        disabled={pastUrl !== undefined || !address?.canGoBack}
        onClick={() => session.feed.send({ type: 'go', delta: -1 })}
      />
      <ToolButton
        icon="forward"
        label={translate({ id: 'workbench.address.forward', message: 'Forward' })}
        disabled={pastUrl !== undefined || !address?.canGoForward}
        onClick={() => session.feed.send({ type: 'go', delta: 1 })}
      />
      <input
        className={styles.address}
        aria-label={translate({ id: 'workbench.address.label', message: 'Address' })}
        value={typed ?? url}
        onChange={(event) => setTyped(event.target.value)}
        onBlur={() => setTyped(undefined)}
        onKeyDown={(event) => event.key === 'Escape' && setTyped(undefined)}
        translate="no"
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        enterKeyHint="go"
      />
    </form>
  );
}
