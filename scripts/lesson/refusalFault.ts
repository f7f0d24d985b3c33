import type { Refusal } from '../../src/plugins/content/types';
import type { Verdict } from '../../src/workbench/host/verdict';
import type { Transcript } from './transcript';

const CHECK_AT_FAULT = /^The check (is faulty|could not go on)/;
/** What a slip in an answer throws. */
const SLIP = /\b(Reference|Type|Syntax)Error\b/;
/** An effect or a `catch` may pass on the message without the name. */
const UNDEFINED_NAME = /\bReferenceError\b|\w is not defined\b/;

/** Why a verdict does not show that the named requirement refuses the answer's own mistake, if it does not. */
export function refusalFault(
  { requirement: title, throws }: Refusal,
  { requirements, stop }: Verdict,
  transcripts: Transcript[],
): string | undefined {
  const [named, namesake] = requirements.filter((line) => line.title === title);
  // A check that could not load has no requirements.
  if (named ? named.outcome === 'pending' : stop)
    return `The check never reached "${title}", which must refuse it.`;
  if (!named) return `The check has no requirement "${title}".`;
  if (namesake) return `Several requirements have the title "${title}".`;
  if (named.outcome === 'passed') return `It passes "${title}", which must refuse it.`;

  const failure = named.message ?? '';
  const troubles = [failure, ...transcripts.flatMap(({ alerts, warnings }) => [...alerts, ...warnings])];
  const isMeant = (text: string): boolean => throws !== undefined && text.includes(throws);
  if (CHECK_AT_FAULT.test(failure)) return `"${title}" fails because of the check, not the answer.`;
  if (throws !== undefined && !troubles.some(isMeant))
    return `It declares "throws: ${throws}", but there was no such error.`;
  const slips = troubles.filter((text) => UNDEFINED_NAME.test(text) || (text === failure && SLIP.test(text)));
  const slip = slips.find((text) => !isMeant(text));
  return (
    slip &&
    `It looks broken by accident. If this error is its point, declare it with "throws": ${slip.split('\n')[0]}`
  );
}
