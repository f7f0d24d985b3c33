import type { TestResult } from '../../src/protocol/check';
import type { Problem, RunEvent } from '../../src/protocol/messages';

/** What a reader would have seen of a run. */
export interface Transcript {
  /** `log` and `info` rows. */
  logs: string[];
  /** `warn` and `error` rows. */
  warnings: string[];
  alerts: string[];
  diagnoses: string[];
  tests: TestResult[];
}

export const describeProblem = ({ message, location }: Pick<Problem, 'message' | 'location'>): string =>
  location ? `${message} (${location.file}:${location.line})` : message;

export function transcriptOf(events: RunEvent[]): Transcript {
  const transcript: Transcript = { logs: [], warnings: [], alerts: [], diagnoses: [], tests: [] };
  for (const event of events) {
    if (event.type === 'console') {
      const rows = event.level === 'log' || event.level === 'info' ? transcript.logs : transcript.warnings;
      rows.push(event.values.map(({ text }) => text).join(' '));
    } else if (event.type === 'console-cleared') transcript.logs = [];
    else if (event.type === 'problem') transcript.alerts.push(describeProblem(event));
    else if (event.type === 'diagnosis') transcript.diagnoses.push(event.id);
    else if (event.type === 'test-settled') transcript.tests.push(event.result);
  }
  return transcript;
}
