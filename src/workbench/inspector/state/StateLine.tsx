import Translate, { translate } from '@docusaurus/Translate';
import clsx from 'clsx';
import type { ReactNode } from 'react';
import { formatNumber } from '../../../kit/site/locale';
import type { StateRow } from '../../../protocol/trace';
import { ValueText } from '../console/ValueText';
import parts from '../parts/parts.module.css';
import styles from './state.module.css';

const INDENT_REM = 0.875;

function markText({ mark, was = '' }: StateRow): string | undefined {
  if (mark === 'added') return translate({ id: 'inspector.state.added', message: 'added' });
  if (mark === 'removed') return translate({ id: 'inspector.state.removed', message: 'removed' });
  return mark === 'changed'
    ? translate({ id: 'inspector.state.was', message: 'was {was}' }, { was })
    : undefined;
}

export function StateLine({ row }: { row: StateRow }): ReactNode {
  const { depth, name, value, open, mark, more } = row;
  const note = markText(row);
  return (
    <span className={styles.line} data-mark={mark} style={{ marginLeft: `${depth * INDENT_REM}rem` }}>
      <span className={styles.arrow} data-open={open} />
      {more ? (
        <span className={parts.link}>
          <Translate id="inspector.state.more" values={{ count: formatNumber(more) }}>
            {'{count} more…'}
          </Translate>
        </span>
      ) : (
        <span className={clsx(styles.entry, parts.clipped)} translate="no">
          <span className={styles.key}>{name}</span>
          {!open && (
            <>
              : <ValueText value={value} />
            </>
          )}
        </span>
      )}
      {note && <span className={clsx(styles.mark, parts.clipped)}>{note}</span>}
    </span>
  );
}
