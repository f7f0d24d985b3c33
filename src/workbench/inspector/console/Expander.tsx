import { translate } from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import styles from './Value.module.css';

interface Props {
  expanded: boolean;
  onToggle: () => void;
  tabIndex?: number;
  children: ReactNode;
}

/** Puts a disclosure arrow before a value. It adds no text, and the value can still be selected and copied. */
export function Expander({ expanded, onToggle, tabIndex, children }: Props): ReactNode {
  return (
    <>
      <button
        type="button"
        className={styles.arrow}
        aria-expanded={expanded}
        aria-label={translate({ id: 'workbench.value.expand', message: 'Expand value' })}
        tabIndex={tabIndex}
        onClick={onToggle}
      />
      <span className={styles.summary} onClick={() => getSelection()?.isCollapsed !== false && onToggle()}>
        {children}
      </span>
    </>
  );
}
