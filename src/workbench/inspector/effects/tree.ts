import type { ActionEntry, WatcherEntry } from '../../../protocol/trace';
import type { LoggedRun, TraceLog } from '../log/TraceLog';

export interface RunNode {
  kind: 'run';
  run: LoggedRun;
  /** The runs that its steps started, and the lanes of the helpers that it yielded. */
  children: TimelineNode[];
}

/** An effect of a model, or a helper's worker: the actions that came for it, and the runs that they got. */
export interface LaneNode {
  kind: 'lane';
  watcher: WatcherEntry;
  triggers: ActionEntry[];
  children: RunNode[];
}

export type TimelineNode = RunNode | LaneNode;

const MOST_TRIGGERS = 300;

const firstId = (node: TimelineNode): number =>
  node.kind === 'run' ? node.run.id : (node.triggers[0]?.id ?? node.children[0]?.run.id ?? node.watcher.id);

/** Puts each run under what started it. */
export function buildTree(
  trace: Pick<TraceLog, 'actions' | 'runs' | 'watchers' | 'clearedAt' | 'dropped'>,
): TimelineNode[] {
  const runs = [...trace.runs.values()].filter(({ end = Infinity }) => end > trace.clearedAt);
  const nodes = new Map(runs.map((run): [number, RunNode] => [run.id, { kind: 'run', run, children: [] }]));
  const lanes = new Map<number, LaneNode>();
  const lanesByType = new Map<string, LaneNode[]>();
  for (const watcher of trace.watchers.values()) {
    const lane: LaneNode = { kind: 'lane', watcher, triggers: [], children: [] };
    lanes.set(watcher.id, lane);
    for (const type of watcher.types) lanesByType.set(type, [...(lanesByType.get(type) ?? []), lane]);
  }

  const roots: TimelineNode[] = [];
  const answeredIn = new Map<number, LaneNode[]>();
  const nested = new Set<string>();
  for (const node of nodes.values()) {
    const { startedBy, watcher = -1, trigger = -1 } = node.run;
    const parent = nodes.get(startedBy?.run ?? -1);
    const lane = lanes.get(watcher);
    (parent?.children ?? lane?.children ?? roots).push(node);
    if (parent) nested.add(`${watcher} ${trigger}`);
    else if (lane) answeredIn.set(trigger, [...(answeredIn.get(trigger) ?? []), lane]);
  }

  // Once runs have been dropped, their actions would look ignored.
  const oldest = trace.dropped.runs > 0 ? runs.find(({ outcome }) => outcome !== 'running') : undefined;
  for (const action of trace.actions) {
    if (action.at <= trace.clearedAt || action.id < (oldest?.trigger ?? oldest?.id ?? 0)) continue;
    const named = lanesByType.get(action.type);
    const answering = answeredIn.get(action.id);
    if (!named && !answering) continue;
    for (const lane of new Set([...listening(named ?? [], action, nodes), ...(answering ?? [])])) {
      if (!nested.has(`${lane.watcher.id} ${action.id}`)) lane.triggers.push(action);
    }
  }

  for (const lane of lanes.values()) {
    if (lane.triggers.length + lane.children.length === 0) continue;
    lane.triggers = lane.triggers.slice(-MOST_TRIGGERS);
    (nodes.get(lane.watcher.owner ?? -1)?.children ?? roots).push(lane);
  }
  return roots.sort((a, b) => firstId(a) - firstId(b));
}

/** Of the lanes for an action's type, those that were there to hear it. */
function listening(lanes: LaneNode[], action: ActionEntry, nodes: Map<number, RunNode>): LaneNode[] {
  const started = lanes.filter(({ watcher }) => watcher.id < action.id);
  const helpers = started.filter(({ watcher }) => {
    const owner = nodes.get(watcher.owner ?? -1)?.run;
    return owner && (owner.end ?? Infinity) >= action.at;
  });
  // A model that replaces another takes over its actions.
  const effect = started.findLast(({ watcher }) => watcher.store === action.store);
  return effect ? [effect, ...helpers] : helpers;
}
