import Translate from '@docusaurus/Translate';
import clsx from 'clsx';
import { useState, type ReactNode } from 'react';
import { formatNumber } from '../../../kit/site/locale';
import type { Value } from '../../../protocol/value';
import { Expander } from './Expander';
import styles from './Value.module.css';
import { ValueText } from './ValueText';

interface Props {
  value: Value;
  /** The key that it is under. */
  name?: string;
  /** How many levels are expanded at first. */
  expandedLevels?: number;
  /** Shows only what is inside the value, for when its summary is already on screen. */
  entriesOnly?: boolean;
}

/** A value that can be expanded level by level. */
export function ValueTree({ value, name, expandedLevels = 0, entriesOnly = false }: Props): ReactNode {
  const [expanded, setExpanded] = useState(entriesOnly || expandedLevels > 0);
  const summary = (
    <>
      {name !== undefined && <span className={styles.key}>{name}: </span>}
      <ValueText value={value} />
    </>
  );
  return (
    <div className={styles.tree} translate="no">
      {!entriesOnly && (
        <div className={clsx((name !== undefined || value.entries?.length) && styles.line)}>
          {value.entries?.length ? (
            <Expander expanded={expanded} onToggle={() => setExpanded(!expanded)}>
              {summary}
            </Expander>
          ) : (
            summary
          )}
        </div>
      )}
      {expanded && value.entries && (
        <div className={styles.entries}>
          {value.entries.map((entry, index) => (
            <ValueTree key={index} name={entry.key} value={entry.value} expandedLevels={expandedLevels - 1} />
          ))}
          {!!value.omitted && (
            <div className={styles.omitted}>
              <Translate id="workbench.value.omitted" values={{ count: formatNumber(value.omitted) }}>
                {'… {count} more'}
              </Translate>
            </div>
          )}
        </div>
      )}
    </div>
  );
}
