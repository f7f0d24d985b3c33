import { describe, expect, it } from 'vitest';
import { TraceLog } from '../log/TraceLog';
import { findActivity } from './activity';
import { Layout } from './Layout';
import { buildScale } from './scale';
import { buildTree } from './tree';

const action = (id, at) => ({ id, at, store: 2, type: 'a/find' });
const run = (id, start, end, more) => ({
  id,
  start,
  end,
  outcome: 'done',
  name: 'a/find',
  watcher: 1,
  ...more,
});
const step = (id, owner, start, end, verb = 'call') => ({
  id,
  run: owner,
  start,
  end,
  verb,
  outcome: 'done',
});

function lay({ actions = [], runs = [], steps = [] }) {
  const trace = new TraceLog();
  const watchers = [{ id: 1, name: 'a/find', mode: 'throttle', types: ['a/find'], store: 2 }];
  trace.add({
    at: 0,
    stores: [],
    watchers,
    actions,
    runs,
    steps,
    requests: [],
    dropped: { actions: 0, runs: 0 },
  });
  const roots = buildTree(trace);
  const { times, work } = findActivity(roots, 0, -Infinity);
  const scale = buildScale(times, work, 500, 1);
  const { rows } = new Layout(roots, { scale, actions, opened: new Map() });
  return { scale, rows, bars: rows.filter(({ kind }) => kind === 'run') };
}

const widthOf = ({ left, right }) => right - left;

describe('the timeline', () => {
  it('keeps bars to scale across a pause of a minute, and all in view', () => {
    const { bars, scale } = lay({
      runs: [run(10, 0, 200), run(20, 60_200, 60_800)],
      steps: [step(11, 10, 0, 200), step(12, 10, 200, 200, 'put'), step(21, 20, 60_200, 60_800)],
    });
    expect(widthOf(bars[1]) / widthOf(bars[0])).toBeCloseTo(3);
    expect(bars[1].right).toBeCloseTo(500);
    expect(scale.pauses).toMatchObject([{ ms: 60_000 }]);
  });

  it('does not cut a pause while a call is at work', () => {
    expect(lay({ runs: [run(10, 0, 4000)], steps: [step(11, 10, 0, 4000)] }).scale.pauses).toEqual([]);
  });

  it('shows the steps of a run of 0 ms side by side, in order', () => {
    const steps = [11, 12, 13].map((id) => step(id, 10, 5, 5, 'put'));
    const [bar] = lay({ runs: [run(10, 5, 5)], steps }).bars;
    expect(bar.steps.map(({ left }) => left - bar.left)).toEqual([0, 11, 22]);
    expect(widthOf(bar)).toBe(33);
  });

  it('marks the actions that started nothing', () => {
    const { rows } = lay({
      actions: [action(10, 0), action(20, 100), action(30, 200)],
      runs: [run(11, 0, 50, { trigger: 10 }), run(31, 300, 350, { trigger: 30 })],
    });
    expect(rows[0].triggers.map(({ isAnswered }) => isAnswered)).toEqual([true, false, true]);
  });

  it('nests a run under the step that put its action, and not under its heading too', () => {
    const { rows } = lay({
      actions: [action(10, 0), action(13, 1)],
      runs: [
        run(11, 0, 9, { trigger: 10 }),
        run(14, 1, 5, { trigger: 13, startedBy: { run: 11, step: 12 } }),
      ],
      steps: [step(12, 11, 1, 1, 'put')],
    });
    expect(rows.map(({ kind, depth }) => `${depth} ${kind}`)).toEqual(['0 lane', '1 run', '2 step', '3 run']);
    expect(rows[0].triggers).toHaveLength(1);
  });
});
