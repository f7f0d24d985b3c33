import type { SourceLocation } from '../../protocol/location';
import { nameScriptLines } from './scriptLines';

const FRAME = /program:(\d+)\/([^\s:]+):(\d+):\d+/;

/** What a file of the program is called in a stack, to tell its lines from the libraries'. */
export const sourceName = (file: string, linesAbove = 0): string =>
  `program:${linesAbove}/${encodeURIComponent(file).replaceAll("'", '%27')}`;

export const sourceUrlComment = (file: string, linesAbove = 0): string =>
  `//# sourceURL=${sourceName(file, linesAbove)}`;

/** The innermost line of the program in a stack trace. */
export function locateInStack(stack: unknown): SourceLocation | undefined {
  const [, linesAbove, file, line] = (typeof stack === 'string' && FRAME.exec(nameScriptLines(stack))) || [];
  if (!file) return undefined;
  try {
    return { file: decodeURIComponent(file), line: Number(line) - Number(linesAbove) };
  } catch {
    return undefined;
  }
}

const OWN_V8_FRAME = /\n {4}at (?:.* \()?(?:(?:library:\S+|runtime):\d+:\d+|<anonymous>)\)?(?=\n|$)/g;
/** Firefox and WebKit write `name@place`. WebKit gives the libraries' frames no place. */
const AT_SIGN_FRAME = /^((?:[gs]et |[a-z]+ (?=code@|\w+\*)|async )?[^\s@]*)@(\S+:\d+:\d+|\[native code\]|)$/;
const KNOWN_PLACE = /@(?:program:\S+|library:\S+|runtime):\d+:\d+$/m;

/** Keeps the program's `name@place` frames, written as V8 does, and drops the others. */
function keepProgramFrames(lines: string[]): string[] {
  return lines.flatMap((line) => {
    const [, path, place = ''] = AT_SIGN_FRAME.exec(line) ?? [];
    if (path === undefined) return [line];
    if (!FRAME.test(place)) return [];
    // Firefox puts the cause of an async call, and the functions around this one, before its name.
    const name = /(?:^|[*/])([^*/<]*)$/.exec(path)?.[1];
    return [name ? `    at ${name} (${place})` : `    at ${place}`];
  });
}

/** Makes a stack that was logged as text readable: only the program's frames, by file and line. */
export function tidyStack(text: string): string {
  const named = nameScriptLines(text);
  // Any text may have a line that ends in `@`. Only a frame that is surely one shows this to be a stack.
  const stack = KNOWN_PLACE.test(named) ? keepProgramFrames(named.split('\n')).join('\n') : named;
  return stack.replace(OWN_V8_FRAME, '').replace(new RegExp(FRAME, 'g'), (frame) => {
    const location = locateInStack(frame);
    return location ? `${location.file}:${location.line}` : frame;
  });
}

/** Starts an error's stack with its message, as only V8 does by itself. */
export function headStack(error: unknown): void {
  if (!(error instanceof Error) || typeof error.stack !== 'string') return;
  const lines = nameScriptLines(error.stack).split('\n');
  const frames = lines.filter((line) => AT_SIGN_FRAME.test(line));
  if (frames.length === 0 || /\n {4}at /.test(error.stack) || error.stack.startsWith(String(error))) return;
  Reflect.set(error, 'stack', [String(error), ...keepProgramFrames(frames)].join('\n'));
}

/** dva makes a new error from the stack of one that no hook handles, and redux-saga logs only the new stack. */
export function withHeadedStacks<Result>(error: unknown, handle: () => Result): Result {
  headStack(error);
  try {
    return handle();
  } catch (thrown) {
    headStack(thrown);
    throw thrown;
  }
}
