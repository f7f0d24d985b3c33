import Translate, { translate } from '@docusaurus/Translate';
import { type ReactNode, type SyntheticEvent, useId, useState } from 'react';
import type { Inspector } from '../Inspector';
import parts from '../parts/parts.module.css';
import styles from './actions.module.css';
import { parseAction } from './parseAction';

const CODE_FIELD = {
  autoComplete: 'off',
  autoCapitalize: 'off',
  spellCheck: false,
  translate: 'no',
} as const;

export function DispatchForm({ inspector }: { inspector: Inspector }): ReactNode {
  const id = useId();
  const [type, setType] = useState('');
  const [payload, setPayload] = useState('');
  const [fault, setFault] = useState('');

  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    const parsed = parseAction(type, payload);
    setFault('fault' in parsed ? parsed.fault : '');
    if ('action' in parsed) inspector.dispatch(parsed.action);
  };

  return (
    <form className={styles.form} onSubmit={submit}>
      <input
        {...CODE_FIELD}
        className={parts.field}
        aria-label={translate({ id: 'inspector.dispatch.type', message: 'Action type' })}
        placeholder="type"
        list={id}
        value={type}
        onChange={(event) => setType(event.target.value)}
      />
      <datalist id={id}>
        {inspector.store?.types.map((known) => (
          <option key={known} value={known} />
        ))}
      </datalist>
      <input
        {...CODE_FIELD}
        className={parts.field}
        aria-label={translate({ id: 'inspector.dispatch.payload', message: 'Payload' })}
        placeholder="payload"
        value={payload}
        onChange={(event) => setPayload(event.target.value)}
      />
      <button className={parts.button} disabled={!inspector.store}>
        <Translate id="inspector.dispatch">Dispatch</Translate>
      </button>
      <p className={styles.fault} aria-live="polite">
        {fault}
      </p>
    </form>
  );
}
