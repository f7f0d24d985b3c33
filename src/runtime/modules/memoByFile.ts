import { LIMITS } from '../../protocol/limits';

/** Remembers the last result for each file, so that a keystroke compiles only the file that it changed. */
export function memoByFile<Result, Tool>(
  compile: (file: string, source: string, tool?: Tool) => Result,
): typeof compile {
  const results = new Map<string, { source: string; result: Result }>();
  return (file, source, tool) => {
    const known = results.get(file);
    if (known?.source === source) return known.result;
    if (results.size > 2 * LIMITS.files) results.clear();
    const result = compile(file, source, tool);
    results.set(file, { source, result });
    return result;
  };
}
