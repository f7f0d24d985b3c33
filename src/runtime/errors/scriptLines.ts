// WebKit calls every script of the frame `about:srcdoc`. So each file gets a range of line numbers to itself.

interface LineRange {
  name: string;
  /** How many lines come before it. */
  offset: number;
  size: number;
}

/** Clear of the frame's own document, and of handlers written as attributes. */
const FIRST_OFFSET = 100;
const ranges: LineRange[] = [];

/** How many empty lines to put before a script. A file keeps its range until it outgrows it. */
export function reserveLines(name: string, count: number): number {
  const kept = ranges.find((range) => range.name === name && range.size >= count);
  if (kept) return kept.offset;
  const last = ranges.at(-1);
  const offset = last ? last.offset + last.size : FIRST_OFFSET;
  ranges.push({ name, offset, size: count * 2 });
  return offset;
}

/** Rewrites such places in a stack to the names and lines that other browsers give. */
export function nameScriptLines(stack: string): string {
  if (ranges.length === 0) return stack;
  return stack.replace(/about:srcdoc:(\d+)/g, (_, digits: string) => {
    const line = Number(digits);
    const range = ranges.find(({ offset, size }) => line > offset && line <= offset + size);
    return range ? `${range.name}:${line - range.offset}` : `runtime:${line}`;
  });
}
