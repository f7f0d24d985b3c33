import type { ActionEntry, WatcherEntry } from '../../../protocol/trace';
import type { LoggedRun } from '../log/TraceLog';
import type { Extent, PlacedStep } from './placeSteps';

export const ROW_HEIGHT = 24;
export const LANE_HEIGHT = 36;

interface Place {
  /** The id of its watcher, run or step. */
  id: number;
  top: number;
  height: number;
  depth: number;
}

export interface Trigger {
  action: ActionEntry;
  x: number;
  /** False for an action that came and started nothing. */
  isAnswered: boolean;
}

export interface LaneRow extends Place {
  kind: 'lane';
  watcher: WatcherEntry;
  triggers: Trigger[];
}

export interface RunRow extends Place, Extent {
  kind: 'run';
  run: LoggedRun;
  /** Its number in its lane, whose heading then gives the name. */
  number: number | undefined;
  steps: PlacedStep[];
  /** Actions that it takes at other times, and that came while it was busy. */
  missed: Trigger[];
  /** Missing when there are no steps to list. */
  isOpen: boolean | undefined;
}

export interface StepRow extends Place, PlacedStep {
  kind: 'step';
}

export type Row = LaneRow | RunRow | StepRow;

/** A line from what started a run, down and along to its bar. */
export interface Link {
  from: { x: number; y: number };
  to: { x: number; y: number };
}
