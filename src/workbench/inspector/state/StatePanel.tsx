import Translate, { translate } from '@docusaurus/Translate';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import type { StateRow } from '../../../protocol/trace';
import type { PanelProps } from '../panelProps';
import parts from '../parts/parts.module.css';
import { RowList } from '../parts/RowList';
import { StateLine } from './StateLine';
import { TravelBar } from './TravelBar';

export function StatePanel({ inspector }: PanelProps): ReactNode {
  const [selected, setSelected] = useState<string>();
  const rows = inspector.states.get(inspector.store?.id ?? -1) ?? [];
  const changedIndex = rows.findIndex(({ mark }) => mark && mark !== 'inside');

  const toggle = (row: StateRow): void => {
    setSelected(row.id);
    if (row.open !== undefined || row.more) inspector.toggleRow(row);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const index = rows.findIndex(({ id }) => id === selected);
    const row = rows[index];
    if (!row || !['Enter', ' ', 'ArrowLeft', 'ArrowRight'].includes(event.key)) return;
    event.preventDefault();
    if (event.key === 'ArrowRight' && row.open) setSelected(rows[index + 1]?.id);
    else if (event.key === 'ArrowLeft' && !row.open) {
      setSelected(rows.slice(0, index).findLast(({ depth }) => depth < row.depth)?.id ?? row.id);
    } else toggle(row);
  };

  if (rows.length === 0) {
    return (
      <p className={parts.empty}>
        <Translate id="inspector.state.empty">The program has not made a store yet.</Translate>
      </p>
    );
  }
  return (
    <>
      <TravelBar inspector={inspector} />
      <RowList
        role="tree"
        label={translate({ id: 'inspector.state.tree', message: 'State tree' })}
        rows={rows}
        selected={selected}
        onSelect={({ id }) => setSelected(id)}
        showing={{ index: changedIndex, token: rows[changedIndex]?.id }}
        attributesOf={(row) => ({
          'aria-level': row.depth + 1,
          'aria-expanded': row.open,
          onClick: () => toggle(row),
        })}
        onKeyDown={onKeyDown}
      >
        {(row) => <StateLine row={row} />}
      </RowList>
    </>
  );
}
