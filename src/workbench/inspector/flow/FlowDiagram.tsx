import { translate } from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import styles from './flow.module.css';
import type { Leg, Path, Stop } from './pathOf';

const BOX = { width: 92, height: 46 };
const [LEFT, MIDDLE, RIGHT, TOP, BOTTOM] = [2, 144, 286, 36, 132];
const LONGEST_CAPTION = 14;

const STOPS: Record<Stop, { x: number; y: number; name(): string }> = {
  view: { x: LEFT, y: TOP, name: () => translate({ id: 'inspector.flow.view', message: 'view' }) },
  action: { x: MIDDLE, y: TOP, name: () => translate({ id: 'inspector.flow.action', message: 'action' }) },
  effect: { x: RIGHT, y: TOP, name: () => translate({ id: 'inspector.flow.effect', message: 'effect' }) },
  state: { x: LEFT, y: BOTTOM, name: () => translate({ id: 'inspector.flow.state', message: 'state' }) },
  reducer: {
    x: MIDDLE,
    y: BOTTOM,
    name: () => translate({ id: 'inspector.flow.reducer', message: 'reducer' }),
  },
  server: { x: RIGHT, y: BOTTOM, name: () => translate({ id: 'inspector.flow.server', message: 'server' }) },
};

/** An arrow from a point, with its direction in degrees, its end, and the dva word beside it. */
const LEGS: Record<Leg, { x: number; y: number; turn: number; to: Stop; word?: [string, number, number] }> = {
  dispatch: { x: 96, y: 59, turn: 0, to: 'action', word: ['dispatch', 119, 45] },
  enter: { x: 190, y: -12, turn: 90, to: 'action' },
  start: { x: 238, y: 49, turn: 0, to: 'effect' },
  put: { x: 284, y: 69, turn: 180, to: 'action', word: ['put', 262, 89] },
  request: { x: 320, y: 84, turn: 90, to: 'server', word: ['call', 298, 109] },
  answer: { x: 344, y: 130, turn: 270, to: 'effect' },
  reduce: { x: 190, y: 84, turn: 90, to: 'reducer' },
  store: { x: 142, y: 155, turn: 180, to: 'state' },
  render: { x: 48, y: 130, turn: 270, to: 'view', word: ['connect', 80, 112] },
};

const fit = (text: string): string =>
  text.length > LONGEST_CAPTION ? `…${text.slice(1 - LONGEST_CAPTION)}` : text;

/** `source` says where an action came from when that was neither a view nor an effect. */
export function FlowDiagram({ path, source }: { path: Path | undefined; source: string }): ReactNode {
  const { legs = [], stops = {} } = path ?? {};
  const first = legs[0] === 'dispatch' ? STOPS.view.name() : source;
  const description = path
    ? [first, ...legs.map((leg) => STOPS[LEGS[leg].to].name())].join(' → ')
    : translate({ id: 'inspector.flow.diagram', message: 'The way that data flows in dva' });

  return (
    <svg viewBox="0 -2 380 184" role="img" aria-label={description} className={styles.diagram}>
      {Object.entries(LEGS).map(([leg, { x, y, turn, word }]) => {
        const order = legs.indexOf(leg as Leg) + 1;
        if (leg === 'enter' && !order) return null;
        return (
          <g key={leg} className={styles.leg} data-leg={leg} data-lit={order > 0}>
            <g transform={`translate(${x} ${y}) rotate(${turn})`}>
              <path d={`M${leg === 'enter' ? 20 : 0} 0H45m-5-4 5 4-5 4`} />
              {order > 0 && (
                <g className={styles.order} transform={`translate(20 0) rotate(${-turn})`}>
                  <circle r="7.5" />
                  <text y="3.4">{order}</text>
                </g>
              )}
            </g>
            {word && (
              <text x={word[1]} y={word[2]} className={styles.word}>
                {word[0]}
              </text>
            )}
            {leg === 'enter' && (
              <text x="202" y="12" className={styles.source}>
                {source}
              </text>
            )}
          </g>
        );
      })}
      {Object.entries(STOPS).map(([stop, { x, y, name }]) => {
        const caption = stops[stop as Stop];
        return (
          <g key={stop} className={styles.stop} data-stop={stop} data-lit={caption !== undefined}>
            <rect x={x} y={y} rx="9" {...BOX} />
            <text x={x + BOX.width / 2} y={y + (caption ? 20 : 27.5)}>
              {name()}
            </text>
            <text x={x + BOX.width / 2} y={y + 35} className={styles.caption}>
              {fit(caption ?? '')}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
