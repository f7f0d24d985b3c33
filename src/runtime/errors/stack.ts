import type { SourceLocation } from '../../protocol/location';

const FRAME = /program:(\d+)\/([^\s:]+):(\d+):\d+/;

/** Names evaluated code, so that stacks tell the program's lines from the libraries'. */
export function sourceUrlComment(file: string, linesAbove = 0): string {
  return `//# sourceURL=program:${linesAbove}/${encodeURIComponent(file).replaceAll("'", '%27')}`;
}

/** The innermost line of the program in a stack trace. */
export function locateInStack(stack: unknown): SourceLocation | undefined {
  const [, linesAbove, file, line] = (typeof stack === 'string' && FRAME.exec(stack)) || [];
  if (!file) return undefined;
  try {
    return { file: decodeURIComponent(file), line: Number(line) - Number(linesAbove) };
  } catch {
    return undefined;
  }
}

const OWN_FRAME = /\n {4}at (?:.* \()?(?:(?:library:\S+|runtime):\d+:\d+|<anonymous>)\)?(?=\n|$)/g;

/** Makes a stack that was logged as text readable: only the program's frames, by file and line. */
export function tidyStack(text: string): string {
  return text.replace(OWN_FRAME, '').replace(new RegExp(FRAME, 'g'), (frame) => {
    const location = locateInStack(frame);
    return location ? `${location.file}:${location.line}` : frame;
  });
}
