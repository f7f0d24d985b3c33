import type { Allowances } from '../../protocol/check';
import type { EventOf, Problem } from '../../protocol/messages';

export interface RequirementResult {
  title: string;
  /** `pending` in a finished verdict means that the check never got to it. */
  outcome: 'pending' | 'passed' | 'failed';
  message?: string;
}

/** Why the check as a whole ended early. */
export type Stop = Problem | { kind: 'check'; message: string } | { kind: 'silent' };

/** An error or a diagnosis from the check's own runs. */
export type Clue = EventOf<'check-error' | 'diagnosis'>;

export interface Verdict {
  passed: boolean;
  requirements: RequirementResult[];
  stop?: Stop;
  /** What may have caused a failure, each once. */
  clues: Clue[];
  allowances?: Allowances;
}

/** None when part of the check did not load, since that says nothing about the answer. */
export function resultOf(verdict: Verdict | undefined): 'passed' | 'failed' | undefined {
  if (!verdict || verdict.stop?.kind === 'load') return undefined;
  return verdict.passed ? 'passed' : 'failed';
}
