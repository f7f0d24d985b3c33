import type { SourceLocation } from '../../../../protocol/location';
import type { Clue, Verdict } from '../../../../workbench/host/verdict';

interface SortedClues {
  /** Those that no message of the verdict tells already. Errors come first, as in the sandbox. */
  untold: Clue[];
  /** The line of the error that a message tells, if it does. */
  locate(message: string | undefined): SourceLocation | undefined;
}

const tells = (message: string | undefined, clue: Clue): boolean =>
  clue.type === 'check-error' &&
  [clue.message, `${clue.location.file}:${clue.location.line}`].every((part) => message?.includes(part));

export function sortClues(verdict: Verdict | undefined): SortedClues {
  if (!verdict || verdict.passed) return { untold: [], locate: () => undefined };
  const { requirements, stop, clues } = verdict;
  const messages = [
    ...requirements.map(({ message }) => message),
    stop?.kind === 'check' ? stop.message : undefined,
  ];
  return {
    untold: clues
      .filter((clue) => !messages.some((message) => tells(message, clue)))
      .sort((a, b) => Number(a.type === 'diagnosis') - Number(b.type === 'diagnosis')),
    locate: (message) => clues.find((clue) => tells(message, clue))?.location,
  };
}
