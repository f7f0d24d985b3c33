import type { ActionEntry, StepEntry } from '../../../protocol/trace';
import { type Extent, MARK_WIDTH, type PlacedStep, placeSteps } from './placeSteps';
import { LANE_HEIGHT, type LaneRow, type Link, ROW_HEIGHT, type Row, type Trigger } from './rows';
import type { Scale } from './scale';
import type { LaneNode, RunNode, TimelineNode } from './tree';

/** Actions of the same instant stand side by side, up to a point. */
const TRIGGER_SPACING = 12;
const MOST_NUDGE = 60;
/** What is still running reaches this far past the last event. */
export const RUNNING_TAIL = 28;
const MOST_MISSED = 50;

export interface LayoutOptions {
  scale: Scale;
  actions: ActionEntry[];
  /** The runs that the reader has opened or closed. */
  opened: ReadonlyMap<number, boolean>;
}

/** The steps of a root saga that only starts watchers would push the runs out of sight. */
const hasLanes = (node: TimelineNode): boolean => node.kind === 'lane' || node.children.some(hasLanes);

/** Gives every lane, run and listed step its row and its place along the track. */
export class Layout {
  readonly rows: Row[] = [];
  readonly links: Link[] = [];
  height = 0;

  constructor(
    roots: TimelineNode[],
    private readonly options: LayoutOptions,
  ) {
    for (const node of roots) {
      if (node.kind === 'lane') this.addLane(node, 0);
      else this.addRun(node, 0, { opensItself: !hasLanes(node) });
    }
  }

  private place(id: number, depth: number, height = ROW_HEIGHT) {
    this.height += height;
    return { id, depth, height, top: this.height - height };
  }

  private extentOf({ start, end }: { start: number; end?: number }, shift: number): Extent {
    const { x, right } = this.options.scale;
    return { left: x(start) + shift, right: (end === undefined ? right + RUNNING_TAIL : x(end)) + shift };
  }

  private addLane({ watcher, triggers: actions, children }: LaneNode, depth: number): void {
    const answered = new Set(children.map(({ run }) => run.trigger));
    let previous = -Infinity;
    const triggers = actions.map((action): Trigger => {
      const x = this.options.scale.x(action.at);
      previous = Math.min(Math.max(x, previous + TRIGGER_SPACING), x + MOST_NUDGE);
      const stopsPolling = watcher.mode === 'poll' && action.type.endsWith('-stop');
      return { action, x: previous, isAnswered: answered.has(action.id) || stopsPolling };
    });
    const row: LaneRow = { kind: 'lane', ...this.place(watcher.id, depth, LANE_HEIGHT), watcher, triggers };
    this.rows.push(row);

    children.forEach((child, index) => {
      const trigger = triggers.find(({ action }) => action.id === child.run.trigger);
      const from = trigger && { x: trigger.x, y: row.top + row.height / 2 };
      // One run is a story to read step by step; several are a picture to compare.
      this.addRun(child, depth + 1, { from, number: index + 1, opensItself: children.length === 1 });
    });
  }

  private addRun(
    node: RunNode,
    depth: number,
    how: { from?: Link['from']; number?: number; opensItself: boolean },
  ): void {
    const { run, children } = node;
    const { from, number, opensItself } = how;
    const shift = Math.max(0, (from?.x ?? 0) - MARK_WIDTH / 2 - this.options.scale.x(run.start));
    const own = [...run.steps.values()].filter(({ parent = -1 }) => !run.steps.has(parent));
    const bar = placeSteps(this.extentOf(run, shift), own, (step) => this.extentOf(step, shift));
    const isOpen = own.length > 0 ? (this.options.opened.get(run.id) ?? opensItself) : undefined;
    const place = this.place(run.id, depth);
    const y = place.top + place.height / 2;
    this.rows.push({ kind: 'run', ...place, ...bar, run, number, isOpen, missed: this.missedBy(node) });
    if (from) this.links.push({ from, to: { x: Math.max(bar.left, from.x), y } });

    const remaining = new Set(children);
    const addStep = (placed: PlacedStep, stepDepth: number): void => {
      const { step, left } = placed;
      const origin = { x: left + MARK_WIDTH / 2, y: isOpen ? this.height + ROW_HEIGHT / 2 : y };
      if (isOpen) this.rows.push({ kind: 'step', ...this.place(step.id, stepDepth), ...placed });
      for (const child of children) {
        if (child.kind !== 'run' || child.run.startedBy?.step !== step.id) continue;
        remaining.delete(child);
        this.addRun(child, isOpen ? stepDepth + 1 : depth + 1, { from: origin, opensItself: false });
      }
      for (const branch of run.steps.values()) {
        if (branch.parent === step.id) addStep(this.placeBranch(branch, placed, shift), stepDepth + 1);
      }
    };
    for (const placed of bar.steps) addStep(placed, depth + 1);
    for (const child of remaining) {
      if (child.kind === 'lane') this.addLane(child, depth + 1);
      else this.addRun(child, depth + 1, { opensItself: false });
    }
  }

  private placeBranch(step: StepEntry, parent: Extent, shift: number): PlacedStep {
    const wanted = this.extentOf(step, shift);
    const left = Math.max(parent.left, Math.min(wanted.left, parent.right - MARK_WIDTH));
    return { step, left, right: Math.max(Math.min(wanted.right, parent.right), left + MARK_WIDTH) };
  }

  /** Only a loop around a `take` can be said to miss an action, so only a type taken twice counts. */
  private missedBy({ run }: RunNode): Trigger[] {
    const takes = [...run.steps.values()].filter(({ awaits }) => awaits?.length);
    const [first] = takes;
    if (!first || takes.length < 2) return [];
    const types = takes.flatMap(({ awaits = [] }) => awaits);
    const repeated = new Set(types.filter((type, index) => types.indexOf(type) !== index));
    const taken = new Set(takes.map(({ action }) => action));
    return this.options.actions
      .filter(
        ({ id, type, at }) => repeated.has(type) && id > first.id && at <= (run.end ?? at) && !taken.has(id),
      )
      .slice(-MOST_MISSED)
      .map((action) => ({ action, x: this.options.scale.x(action.at), isAnswered: false }));
  }
}
