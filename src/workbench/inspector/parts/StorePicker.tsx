import { translate } from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import type { Inspector } from '../Inspector';
import styles from './parts.module.css';

/** Shown only when the program has made several stores. */
export function StorePicker({ inspector }: { inspector: Inspector }): ReactNode {
  const stores = [...inspector.trace.stores.values()];
  if (stores.length < 2) return null;
  return (
    <select
      className={styles.field}
      aria-label={translate({ id: 'inspector.store', message: 'Store' })}
      value={inspector.store?.id}
      onChange={(event) => inspector.choose({ store: Number(event.target.value), action: undefined })}
    >
      {stores.map(({ id, isDva }, index) => (
        <option key={id} value={id}>
          {translate(
            { id: 'inspector.store.name', message: 'Store {number} ({library})' },
            { number: index + 1, library: isDva ? 'dva' : 'redux' },
          )}
        </option>
      ))}
    </select>
  );
}
