import { setTimeout as sleep } from 'node:timers/promises';
import { judge, type Bench, type Submission } from '../../src/workbench/host/judge';
import type { Verdict } from '../../src/workbench/host/verdict';
import { changesFiles } from '../../src/protocol/check';
import type { RunEvent, RunOptions } from '../../src/protocol/messages';
import type { Program } from '../../src/protocol/program';
import type { BareFrame } from '../../tests/support/bareFrame';
import { transcriptOf, type Transcript } from './transcript';

/** How long a run is watched after it has done all that was expected, in case it does more. */
export const AFTERMATH_MS = 300;
/** How long a run may stay quiet while something is still expected of it. */
const PATIENCE_MS = 5_000;
const LONGEST_RUN_MS = 20_000;

/** Runs a program with nobody clicking, until `isDecided` or until nothing more seems to be coming. */
export async function watchRun(
  frame: BareFrame,
  program: Program,
  options: RunOptions,
  isDecided: (transcript: Transcript, events: RunEvent[]) => boolean,
): Promise<Transcript> {
  await frame.start(program, options);
  const isOver = (): boolean => frame.all('problem').some(({ kind }) => kind !== 'runtime');
  const isReady = (): boolean => frame.all('ready').length > 0;
  const isDone = (): boolean =>
    isOver() || (isReady() && isDecided(transcriptOf(frame.events), frame.events));

  const deadline = Date.now() + LONGEST_RUN_MS;
  while (!isDone() && Date.now() < deadline) {
    const seen = frame.events.length;
    const patience = isReady() ? PATIENCE_MS : LONGEST_RUN_MS;
    const isQuiet = await frame
      .until(() => frame.events.length > seen, patience)
      .then(
        () => false,
        () => true,
      );
    if (isQuiet) break;
  }
  if (!isOver()) await sleep(AFTERMATH_MS);
  const transcript = transcriptOf(frame.events);
  if (!isReady() && !isOver()) transcript.alerts.push('The program never finished starting.');
  return transcript;
}

export interface Judgement {
  verdict: Verdict;
  /** One for each run of the check, but for those in which it broke the program on purpose. */
  transcripts: Transcript[];
}

export async function judgeIn(frame: BareFrame, submission: Submission): Promise<Judgement> {
  const runs: RunEvent[][] = [];
  let current: RunEvent[] = [];
  const unsubscribe = frame.subscribe((events) => current.push(...events));
  const bench: Bench = {
    subscribe: (listener) => frame.subscribe(listener),
    run(program, options) {
      current = [];
      if (!changesFiles(options?.check?.only?.start)) runs.push(current);
      return frame.start(program, options);
    },
  };
  const verdict = await judge(bench, submission).finally(unsubscribe);
  return { verdict, transcripts: runs.map(transcriptOf) };
}
