import { translate } from '@docusaurus/Translate';
import { formatNumber } from '../../../kit/site/locale';
import type { Value } from '../../../protocol/value';

export function formatDuration(ms: number): string {
  if (ms < 999.5)
    return translate({ id: 'inspector.duration.ms', message: '{count} ms' }, { count: Math.round(ms) });
  if (ms >= 100_000)
    return translate(
      { id: 'inspector.duration.min', message: '{count} min' },
      { count: Math.round(ms / 60_000) },
    );
  const seconds = ms < 10_000 ? Number((ms / 1000).toFixed(2)) : Math.round(ms / 1000);
  return translate({ id: 'inspector.duration.s', message: '{count} s' }, { count: formatNumber(seconds) });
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
