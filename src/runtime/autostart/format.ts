const LONGEST_TEXT = 20_000;

/** JSON, but able to show what state can hold and JSON cannot: cycles, Maps, Sets and big integers. */
export function format(value: unknown, indent = 0): string {
  const ancestors: { held: unknown; shown: unknown }[] = [];
  function replace(this: unknown, _key: string, held: unknown): unknown {
    if (typeof held === 'bigint') return `${held}n`;
    if (typeof held !== 'object' || held === null) return held;
    while (ancestors.length > 0 && ancestors.at(-1)?.shown !== this) ancestors.pop();
    if (ancestors.some((ancestor) => ancestor.held === held)) return '[Circular]';
    const shown =
      held instanceof Map || held instanceof Set ? [...held] : held instanceof Error ? String(held) : held;
    ancestors.push({ held, shown });
    return shown;
  }
  const text = JSON.stringify(value, replace, indent) ?? String(value);
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
}
