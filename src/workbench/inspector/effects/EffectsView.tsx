import Translate from '@docusaurus/Translate';
import { type CSSProperties, type ReactNode, useEffect, useReducer, useState } from 'react';
import { formatNumber } from '../../../kit/site/locale';
import { LIMITS } from '../../../protocol/limits';
import type { PanelProps } from '../panelProps';
import parts from '../parts/parts.module.css';
import { findActivity } from './activity';
import { Axis } from './Axis';
import { Backdrop } from './Backdrop';
import styles from './effects.module.css';
import { Layout, RUNNING_TAIL } from './Layout';
import { RowDetails } from './RowDetails';
import { buildScale } from './scale';
import { Timeline } from './Timeline';
import { buildTree } from './tree';
import { useElementWidth } from './useElementWidth';
import { useFollow } from './useFollow';

/** Room after the last bar for its outcome. */
const ENDING_WIDTH = 78;
/** Bars grow at this pace, or more slowly when there are many rows to draw. */
const TICK_MS = 50;

const labelWidthFor = (width: number): number => Math.round(Math.min(Math.max(width * 0.27, 124), 240));

export function EffectsView({ inspector, onReveal }: PanelProps): ReactNode {
  const { trace } = inspector;
  const [scroller, setScroller] = useState<HTMLDivElement | null>(null);
  const [chosenId, setChosenId] = useState<number>();
  const [opened, setOpened] = useState<ReadonlyMap<number, boolean>>(new Map());
  const [zoom, setZoom] = useState(1);
  const [, tick] = useReducer((count: number) => count + 1, 0);

  const width = useElementWidth(scroller);
  const labelWidth = labelWidthFor(width);
  const roots = buildTree(trace);
  const { times, work, isLive } = findActivity(roots, trace.now(), trace.clearedAt);
  const tail = [...trace.runs.values()].some(({ end }) => end === undefined) ? RUNNING_TAIL - 12 : 0;
  const scale = buildScale(times, work, width - labelWidth - ENDING_WIDTH - tail, zoom);
  const { rows, links } = new Layout(roots, { scale, opened, actions: trace.actions });
  const reach = Math.max(scale.right, ...rows.map((row) => (row.kind === 'run' ? row.right - 18 : 0)));
  const trackWidth = Math.max(Math.floor(reach + ENDING_WIDTH), width - labelWidth);
  const chosen = rows.find(({ id }) => id === chosenId);
  const handsOn = useFollow(scroller, rows, chosen, trackWidth);

  const tickMs = TICK_MS * Math.ceil(rows.length / 40);
  useEffect(() => {
    if (!isLive) return;
    const timer = setInterval(tick, tickMs);
    return () => clearInterval(timer);
  }, [isLive, tickMs]);

  const choose = (id: number | undefined): void => {
    setChosenId(id);
    const step = [...trace.runs.values()].find(({ steps }) => steps.has(id ?? -1))?.steps.get(id ?? -1);
    if (step?.location) onReveal(step.location);
  };

  const size = { '--label-width': `${labelWidth}px`, width: labelWidth + trackWidth } as CSSProperties;
  return (
    <>
      {trace.dropped.runs > 0 && (
        <p className={parts.note}>
          <Translate
            id="inspector.effects.dropped"
            values={{ limit: LIMITS.runs, count: formatNumber(trace.dropped.runs) }}
          >
            {'Only the last {limit} runs are kept: {count} earlier ones were dropped.'}
          </Translate>
        </p>
      )}
      <div ref={setScroller} className={styles.scroller} {...handsOn}>
        <div className={styles.sheet} style={size}>
          <Backdrop scale={scale} links={links} />
          <Axis scale={scale} zoom={zoom} onZoom={setZoom} onClear={() => inspector.clearTimeline()} />
          {rows.length === 0 ? (
            <p className={parts.empty}>
              <Translate id="inspector.effects.empty">
                Use the app, and each run of an effect appears here as a bar.
              </Translate>
            </p>
          ) : (
            <Timeline
              rows={rows}
              trackWidth={trackWidth}
              chosen={chosen}
              onChoose={choose}
              onOpen={(run, isOpen) => setOpened(new Map(opened).set(run, isOpen))}
            />
          )}
        </div>
      </div>
      {chosen && chosen.kind !== 'lane' && (
        <RowDetails
          row={chosen}
          inspector={inspector}
          onReveal={onReveal}
          onClose={() => choose(undefined)}
        />
      )}
    </>
  );
}
