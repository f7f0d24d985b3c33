import * as v from 'valibot';
import { CHECK_EVENTS, type CheckOptions } from './check';
import { DIAGNOSIS_EVENTS } from './diagnosis';
import { LONE_MODEL_EVENTS, type LoneModelCommand } from './loneModels';
import { NETWORK_EVENTS, type NetworkCommand, type NetworkConditions } from './network';
import type { Program } from './program';
import { RUN_EVENTS, type RunCommand } from './run';
import type { Fact } from './sentences/fact';
import { TRACE_EVENTS, type TraceCommand } from './trace';

// Each topic keeps its events and commands in a file of its own and joins these two lists.
const RunEventSchema = v.variant('type', [
  ...RUN_EVENTS,
  ...CHECK_EVENTS,
  ...NETWORK_EVENTS,
  ...DIAGNOSIS_EVENTS,
  ...TRACE_EVENTS,
  ...LONE_MODEL_EVENTS,
]);
export type Command = RunCommand | NetworkCommand | TraceCommand | LoneModelCommand;

/** An event as the frame sends it, with facts where the page will have sentences. */
export type SentEvent = v.InferInput<typeof RunEventSchema>;
export type SentOf<Type extends SentEvent['type']> = Extract<SentEvent, { type: Type }>;

export type RunEvent = v.InferOutput<typeof RunEventSchema>;
export type EventOf<Type extends RunEvent['type']> = Extract<RunEvent, { type: Type }>;
export type CommandOf<Type extends Command['type']> = Extract<Command, { type: Type }>;
export type Problem = EventOf<'problem'>;

export interface RunOptions {
  /** Where the address bar starts; `/` by default. */
  address?: string;
  /** True when the files are not an edit of the last run's, whose picture must go even if these do not compile. */
  isAnotherProgram?: boolean;
  /** Judge the program by its `check.js` once the entry has run. */
  check?: CheckOptions;
  /** True in a frame that nobody sees, such as a check's. The program may then move the focus. */
  unattended?: boolean;
  /** What the reader has set in the Network panel, so that it outlasts a run. */
  network?: Partial<NetworkConditions>;
}

export type Theme = 'light' | 'dark';

export type PageMessage =
  | { type: 'run'; runId: number; program: Program; options: RunOptions }
  | { type: 'command'; runId: number; command: Command }
  /** The asset that the frame asked for, with those of its needs that the frame lacks. */
  | { type: 'assets'; name: string; sources: Record<string, string> }
  | { type: 'asset-failed'; name: string; reason: Fact }
  | { type: 'theme'; theme: Theme }
  | { type: 'ping' };

export const FrameMessageSchema = v.variant('type', [
  v.object({ type: v.literal('events'), runId: v.number(), events: v.array(RunEventSchema) }),
  v.object({ type: v.literal('need'), names: v.array(v.string()) }),
  v.object({ type: v.literal('pong') }),
  /** The frame has taken up a run. Sent before any of its code, which may never give the thread back. */
  v.object({ type: v.literal('accepted'), runId: v.number() }),
  /** An earlier run left a change that cannot be undone; this run needs a new frame. */
  v.object({ type: v.literal('spoiled') }),
  /** Files are being dragged over the frame. */
  v.object({ type: v.literal('drag') }),
]);

export type FrameMessage = v.InferInput<typeof FrameMessageSchema>;

/** What the page knows of a frame: events come out in batches, and commands go in. */
export interface RunFeed {
  subscribe(listener: (events: RunEvent[]) => void): () => void;
  send(command: Command): void;
}
