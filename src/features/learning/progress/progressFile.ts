import * as v from 'valibot';
import { LIMITS } from '../../../protocol/limits';
import { byKind, type Progress } from './progress';

const FORMAT = 'dva-knowledge-map-progress';
const VERSION = 1;

export type FileFault =
  | { fault: 'empty' | 'too-large' | 'not-json' | 'not-progress' }
  | { fault: 'newer'; version: number }
  | { fault: 'damaged'; field: string };

/** With no zone, or as 01/02/2026, a time could mean two things. */
const ISO_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/;

const Times = v.pipe(
  v.custom<unknown>((value) => !Array.isArray(value)),
  v.record(
    v.pipe(v.string(), v.regex(/^[a-z0-9-]+(\/[a-z0-9-]+)?$/)),
    v.pipe(
      v.string(),
      // Other tools write the same time with a space for the T, or with no colon in the zone.
      v.transform((time) => time.replace(' ', 'T').replace(/([+-]\d\d)(\d\d)$/, '$1:$2')),
      v.regex(ISO_TIME),
      v.check((time) => !Number.isNaN(Date.parse(time))),
    ),
  ),
);
const Header = v.object({ format: v.literal(FORMAT), version: v.optional(v.unknown()) });
const Contents = v.object({
  version: v.literal(VERSION),
  path: v.optional(v.string()),
  started: Times,
  passed: Times,
  read: Times,
  // Version 1 gained these. A file has them only when it needs them, and older copies of the site pass over them.
  opened: v.optional(Times),
  solutionSeen: v.optional(Times),
  solutionUsed: v.optional(Times),
});

export function writeProgressFile(progress: Progress): string {
  const facts = byKind((kind) => {
    const isNeedless = progress[kind].size === 0 && Contents.entries[kind].type === 'optional';
    return isNeedless ? undefined : Object.fromEntries([...progress[kind]].sort());
  });
  const file = { format: FORMAT, version: VERSION, path: progress.path, ...facts };
  return `${JSON.stringify(file, null, 2)}\n`;
}

/** Notepad and PowerShell save as UTF-16. JSON begins with an ASCII character, whose zero byte shows which. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff || second === 0) return new TextDecoder('utf-16le').decode(bytes);
  return new TextDecoder(first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8').decode(bytes);
}

function parseJson(text: string): { json: unknown } | undefined {
  try {
    return { json: JSON.parse(text) };
  } catch {
    return undefined;
  }
}

/** All of the file or none of it. */
export function readProgressFile(bytes: Uint8Array, now = Date.now()): { progress: Progress } | FileFault {
  if (bytes.length > LIMITS.progressFileBytes) return { fault: 'too-large' };
  // Mail and chat programs turn the spaces of an indent into no-break ones.
  const text = decode(bytes).replaceAll('\u00a0', ' ').trim();
  if (text === '') return { fault: 'empty' };
  const parsed = parseJson(text);
  if (!parsed) return { fault: 'not-json' };
  if (!v.is(Header, parsed.json)) return { fault: 'not-progress' };
  const { version } = parsed.json;
  if (typeof version === 'number' && version > VERSION) return { fault: 'newer', version };
  const contents = v.safeParse(Contents, parsed.json);
  if (!contents.success) return { fault: 'damaged', field: v.getDotPath(contents.issues[0]) ?? '' };

  // A time in the future, from a wrong clock, would hold "Continue" on one lesson until that day.
  const inUtc = (time: string): string => new Date(Math.min(Date.parse(time), now)).toISOString();
  const toMap = (times: Record<string, string> = {}): Map<string, string> =>
    new Map(Object.entries(times).map(([id, time]) => [id, inUtc(time)]));
  const { output } = contents;
  return { progress: { path: output.path, ...byKind((kind) => toMap(output[kind])) } };
}
