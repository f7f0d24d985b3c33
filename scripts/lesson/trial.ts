import type { Verdict } from '../../src/workbench/host/verdict';
import type { BareFrame } from '../../tests/support/bareFrame';
import { describeProblem, type Transcript } from './transcript';

export interface TrialResult {
  /** Empty when all is well. */
  faults: string[];
  transcripts: Transcript[];
  verdict?: Verdict;
}

/** Saves a picture of the frame under the trial's name with this ending. */
export type Photograph = (suffix: string) => Promise<void>;

/** One thing to prove: that an example does what it says, or that an answer gets the verdict it should. */
export interface Trial {
  /** `lesson/name`, followed for an exercise by the answer's folder. */
  name: string;
  /** `path:line` */
  source: string;
  run(frame: BareFrame, photograph?: Photograph): Promise<TrialResult>;
}

const MARKS = { passed: '✓', failed: '✗', pending: '–' };

export function describeVerdict({ passed, requirements, stop, clues }: Verdict): string {
  const lines = requirements.map(
    ({ outcome, title, message }) => `${MARKS[outcome]} ${title}${message ? `\n    ${message}` : ''}`,
  );
  if (stop)
    lines.push(`Stopped: ${stop.kind === 'silent' ? 'The frame stopped reporting.' : describeProblem(stop)}`);
  for (const clue of passed ? [] : clues) {
    const place = clue.location ? ` (${clue.location.file}:${clue.location.line})` : '';
    lines.push(`Clue: ${clue.type === 'diagnosis' ? clue.id : clue.message}${place}`);
  }
  return lines.join('\n');
}
