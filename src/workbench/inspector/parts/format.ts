import type { Value } from '../../../protocol/value';

export const formatCount = (count: number): string => count.toLocaleString('en');

export function formatDuration(ms: number): string {
  if (ms < 999.5) return `${Math.round(ms)} ms`;
  if (ms < 10_000) return `${Number((ms / 1000).toFixed(2))} s`;
  return ms < 100_000 ? `${Math.round(ms / 1000)} s` : `${Math.round(ms / 60_000)} min`;
}

/** What an action carries, without the braces or the word `payload` when that is all there is. */
export function payloadOf(rest: Value | undefined): Value | undefined {
  const [only, second] = rest?.entries ?? [];
  return only?.key === 'payload' && !second ? only.value : rest;
}

/** As it would be written after `state`: `todos.list[2].done`. */
export function formatPath(path: string[]): string {
  const parts = path.map((key) => {
    if (/^\d+$/.test(key)) return `[${key}]`;
    return /^[\p{L}_$][\p{L}\d_$]*$/u.test(key) ? `.${key}` : `['${key}']`;
  });
  return parts.join('').replace(/^\./, '') || 'state';
}
