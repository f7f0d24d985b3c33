import { parse as parseLoosely } from 'acorn-loose';
import { lineOfOpenString } from '../skim/tokens';
import { ParseFault, PARSER_OPTIONS, parseScript, type Parse } from './parseScript';
import { Script } from './Script';

/** A fault is met on the line that is being typed, or just after it. */
const LINES_BACK = [0, 1, 2];

/** Leaving out one line keeps JSX and types readable, which the loose parser only stumbles through. */
function withoutALine(path: string, text: string, fault: ParseFault): Script | undefined {
  const lines = text.split('\n');
  // Sucrase reads an open string on to the next quote, and so meets its fault far below.
  const last = lineOfOpenString(path, text) ?? fault.line;
  for (const back of LINES_BACK) {
    const index = last - 1 - back;
    const line = lines[index];
    if (!line?.trim() || line.length > text.length / 2) continue;
    const script = parseScript(path, lines.map((each, at) => (at === index ? '' : each)).join('\n'));
    if (script instanceof Script) return script;
  }
  return undefined;
}

function recover(path: string, text: string, fault: ParseFault): Script | ParseFault {
  try {
    return withoutALine(path, text, fault) ?? new Script(path, text, parseLoosely(text, PARSER_OPTIONS));
  } catch {
    return fault;
  }
}

const lastParsed = new Map<string, { text: string; result: Script | ParseFault }>();

/** For an editor: reads what it can of half-typed code, and parses again only the files that changed. */
export const parseDraft: Parse = (path, text) => {
  const last = lastParsed.get(path);
  if (last?.text === text) return last.result;
  const parsed = parseScript(path, text);
  const result = parsed instanceof ParseFault ? recover(path, text, parsed) : parsed;
  lastParsed.set(path, { text, result });
  return result;
};
