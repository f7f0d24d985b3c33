import { LIMITS } from '../limits';
import type { Files } from '../program';

export type LimitBreach =
  { limit: 'files' } | { limit: 'projectBytes' } | { limit: 'fileBytes'; path: string };

const MOST_BYTES_PER_CHARACTER = 3;

/** The limit that the files break, if any. Sizes are in UTF-8. `describeLimit` puts it into words. */
export function checkLimits(files: Files): LimitBreach | undefined {
  const entries = Object.entries(files);
  if (entries.length > LIMITS.files) return { limit: 'files' };

  // This runs on every keystroke, and nearly every project is too small to need measuring.
  const characters = entries.reduce((sum, [, text]) => sum + text.length, 0);
  if (characters * MOST_BYTES_PER_CHARACTER <= LIMITS.fileBytes) return undefined;

  const encoder = new TextEncoder();
  const sizes = entries.map(([path, text]) => ({ path, bytes: encoder.encode(text).length }));
  if (sizes.reduce((sum, { bytes }) => sum + bytes, 0) > LIMITS.projectBytes)
    return { limit: 'projectBytes' };
  const large = sizes.find(({ bytes }) => bytes > LIMITS.fileBytes);
  return large && { limit: 'fileBytes', path: large.path };
}
