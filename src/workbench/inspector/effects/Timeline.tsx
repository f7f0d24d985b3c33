import { translate } from '@docusaurus/Translate';
import { type KeyboardEvent, type ReactNode, useId } from 'react';
import { stepSelection } from '../parts/stepSelection';
import styles from './effects.module.css';
import { RowLabel } from './RowLabel';
import type { Row } from './rows';
import { RunBar } from './RunBar';
import { StepBar } from './StepBar';
import { Triggers } from './Triggers';

interface Props {
  rows: Row[];
  trackWidth: number;
  chosen: Row | undefined;
  /** `id` is a row's, or that of a step whose run is to be opened. */
  onChoose(id: number | undefined): void;
  onOpen(run: number, isOpen: boolean): void;
}

/** The rows, as a tree with one tab stop. */
export function Timeline({ rows, trackWidth, chosen, onChoose, onOpen }: Props): ReactNode {
  const id = useId();

  const onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    const index = chosen ? rows.indexOf(chosen) : -1;
    const target = rows[stepSelection(key, index, rows.length) ?? -1];
    const isOpen = chosen?.kind === 'run' ? chosen.isOpen : undefined;
    const toggles = key === 'Enter' || key === ' ' || key === (isOpen ? 'ArrowLeft' : 'ArrowRight');
    if (target) onChoose(target.id);
    else if (!chosen) return;
    else if (toggles && isOpen !== undefined) onOpen(chosen.id, !isOpen);
    else if (key === 'ArrowLeft') {
      onChoose((rows.slice(0, index).findLast(({ depth }) => depth < chosen.depth) ?? chosen).id);
    } else if (key === 'Escape') onChoose(undefined);
    else return;
    event.preventDefault();
  };

  const onClick = (row: Row): void => {
    // The first click on an open run is a wish to look at it, not to close it.
    if (row.kind === 'run' && row.isOpen !== undefined) onOpen(row.id, row !== chosen || !row.isOpen);
    onChoose(row.id);
  };

  return (
    <div
      role="tree"
      aria-label={translate({ id: 'inspector.effects.timeline', message: 'Timeline of effects' })}
      aria-activedescendant={chosen && `${id}${chosen.id}`}
      tabIndex={0}
      className={styles.tree}
      onKeyDown={onKeyDown}
    >
      {rows.map((row) => (
        <div
          key={row.id}
          id={`${id}${row.id}`}
          role="treeitem"
          aria-level={row.depth + 1}
          aria-selected={row === chosen}
          aria-expanded={row.kind === 'run' ? row.isOpen : undefined}
          className={styles.row}
          data-row={row.kind}
          style={{ height: row.height }}
          onClick={() => onClick(row)}
        >
          <RowLabel row={row} />
          <div className={styles.track}>
            {row.kind === 'lane' && <Triggers triggers={row.triggers} isLabelled />}
            {row.kind === 'step' && <StepBar row={row} trackWidth={trackWidth} />}
            {row.kind === 'run' && (
              <RunBar
                row={row}
                onChooseStep={(step) => {
                  onOpen(row.id, true);
                  onChoose(step);
                }}
              />
            )}
          </div>
        </div>
      ))}
    </div>
  );
}
