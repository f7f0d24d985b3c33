import type { SourceLocation } from '../../../protocol/location';
import { named } from './probes';
import { escapeRegExp, type Source } from './Source';

/**
 * What the code does with an effect that it has made: `dropped` (a statement of its own, or awaited), `read` (put
 * in a variable that is never yielded), `passed` (part of a larger expression) or `kept` (it may yet be yielded).
 */
export type Fate = 'dropped' | 'read' | 'passed' | 'kept';

const STATEMENT_START =
  /(^|[;})]|(?<!\$)\{|\belse|\bawait|\bcase [^:]+:)\s*$|(?<!\byield)[\w'"`\]][ \t]*\r?\n\s*$/;
const ASSIGNMENT = /(?:([\w$]+)(?:\s*:[^=;,(){}]+)?|[\]}])\s*=\s*$/;
const YIELD_OF_A_VARIABLE =
  /\byield\*?\s+(?!new\b)[\w$.]+\s*([;[)?]|$)|\b(all|race)\(\s*\[?[\w$.]+\s*[,\])]/m;
/** Enough of the preceding code to see how its statement begins. */
const LOOK_BACK = 200;

function mayBeYielded(variable: string, text: string): boolean {
  const whole = `${named(variable)}(?!\\s*[.(=])`;
  const holders = '\\byield\\*?\\s[^;({]*|\\breturn\\s+|\\b(all|race)\\([^;]*|\\.push\\([^;({]*';
  return new RegExp(`(${holders})${whole}`).test(text);
}

function fateAfter(lead: string, text: string): Fate {
  if (/\byield\*?[\s(]*$/.test(lead)) return 'kept';
  if (STATEMENT_START.test(lead)) return 'dropped';
  const assignment = ASSIGNMENT.exec(lead);
  if (assignment) return assignment[1] && mayBeYielded(assignment[1], text) ? 'kept' : 'read';
  // A comparison is a test of some other generator.
  const mayBeKept = YIELD_OF_A_VARIABLE.test(text) || /(equal|Equal|stringify)\([^;]*$/.test(lead);
  return mayBeKept ? 'kept' : 'passed';
}

/** The worst fate of the calls of `helper` on a line. A helper under another name is taken to be `passed`. */
export function fateOfResult(source: Source, location: SourceLocation, helper: string): Fate {
  const { before, line } = source.around(location);
  const text = source.text(location.file);
  const calls = line.matchAll(
    new RegExp(`(?<![\\w$.])([\\w$]+\\.)?${escapeRegExp(helper)}(<[^()]*>)?\\(`, 'g'),
  );
  const leads = [...calls].map(({ index }) =>
    (before + line.slice(0, index)).replace(/[ \t]+/g, ' ').slice(-LOOK_BACK),
  );
  const fates = (leads.length > 0 ? leads : ['(']).map((lead) => fateAfter(lead, text));
  return (['dropped', 'read', 'passed'] as const).find((fate) => fates.includes(fate)) ?? 'kept';
}
